/** The Sign-off page: decisions and their effect, approvals, and the audit trail. */
@NullMarked
package org.reweigh.ui.signoff;

import org.jspecify.annotations.NullMarked;
