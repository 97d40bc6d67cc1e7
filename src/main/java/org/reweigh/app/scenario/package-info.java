/** Saved scenarios, and a workspace with one applied. */
@NullMarked
package org.reweigh.app.scenario;

import org.jspecify.annotations.NullMarked;
