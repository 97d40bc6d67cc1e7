/** What the user says about a file to import, what they are asked, and what is worked out from filings and holdings. */
@NullMarked
package org.reweigh.core.importing;

import org.jspecify.annotations.NullMarked;
