/** The committee's use cases: decide, approve and verify. Each opens the workspace anew, under its lock. */
@NullMarked
package org.reweigh.app.committee;

import org.jspecify.annotations.NullMarked;
