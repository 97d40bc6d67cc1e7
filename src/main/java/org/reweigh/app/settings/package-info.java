/** Changes to a workspace's indexes and their settings, each tried before it is saved. */
@NullMarked
package org.reweigh.app.settings;

import org.jspecify.annotations.NullMarked;
