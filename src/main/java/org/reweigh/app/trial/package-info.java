/** Tries a change to a workspace's files before it is saved, and says what it does to the results. */
@NullMarked
package org.reweigh.app.trial;

import org.jspecify.annotations.NullMarked;
