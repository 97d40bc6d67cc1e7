/** What belongs to this installation and this user: preferences, samples, the version and the user's name. */
@NullMarked
package org.reweigh.app.desktop;

import org.jspecify.annotations.NullMarked;
