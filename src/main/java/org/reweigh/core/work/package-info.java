/** What any long piece of work reports: its progress, and the problems that it found. */
@NullMarked
package org.reweigh.core.work;

import org.jspecify.annotations.NullMarked;
