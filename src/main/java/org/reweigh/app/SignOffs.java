package org.reweigh.app;

import org.reweigh.core.analysis.SignOff;

/** The committee's work on a workspace's reviews. */
public final class SignOffs {
    SignOffs() {}

    public SignOff of(Reviewed reviewed) {
        return SignOff.NONE;
    }
}
