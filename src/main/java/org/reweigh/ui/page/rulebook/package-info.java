/** The Rule book page: a rule book in sentences, and a form that edits a copy of it. */
@NullMarked
package org.reweigh.ui.page.rulebook;

import org.jspecify.annotations.NullMarked;
