/** The committee's use cases: decide, approve and verify. Each reloads the workspace under its lock. */
@NullMarked
package org.reweigh.app.committee;

import org.jspecify.annotations.NullMarked;
