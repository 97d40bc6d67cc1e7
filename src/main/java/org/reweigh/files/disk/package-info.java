/** Files as bytes: atomic writes, retries, checksums, the names that systems leave, per-user folders and messages for I/O errors. */
@NullMarked
package org.reweigh.files.disk;

import org.jspecify.annotations.NullMarked;
