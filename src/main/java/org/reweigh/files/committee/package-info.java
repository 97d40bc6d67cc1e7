/** What a committee stores in a workspace: decisions, the fingerprints that it approves, and frozen versions. */
@NullMarked
package org.reweigh.files.committee;

import org.jspecify.annotations.NullMarked;
