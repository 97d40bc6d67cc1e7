/** The Sign-off page: decisions and their effect, approvals, and the audit trail. */
@NullMarked
package org.reweigh.ui.page.signoff;

import org.jspecify.annotations.NullMarked;
