/** The Rule book page: a methodology in sentences, and a form that edits a copy of it. */
@NullMarked
package org.reweigh.ui.rulebook;

import org.jspecify.annotations.NullMarked;
