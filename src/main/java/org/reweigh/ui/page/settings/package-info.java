/** The Settings page: a workspace's indexes, and each one's base, rule books, waivers and committee. */
@NullMarked
package org.reweigh.ui.page.settings;

import org.jspecify.annotations.NullMarked;
