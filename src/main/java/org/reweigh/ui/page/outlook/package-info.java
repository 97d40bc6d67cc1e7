/** The Outlook page: the chances of each addition and deletion, and their track record. */
@NullMarked
package org.reweigh.ui.page.outlook;

import org.jspecify.annotations.NullMarked;
