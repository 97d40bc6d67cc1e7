package org.reweigh.app.desktop;

import org.reweigh.files.audit.AuditEntry;

/** The person who is running Reweigh. */
public final class CurrentUser {
    private CurrentUser() {}

    /** The operating system's user name, which the audit trail uses if no other is given. */
    public static String name() {
        return AuditEntry.account();
    }
}
