/** The strip above the pages that marks a scenario and edits it. */
@NullMarked
package org.reweigh.ui.scenario;

import org.jspecify.annotations.NullMarked;
