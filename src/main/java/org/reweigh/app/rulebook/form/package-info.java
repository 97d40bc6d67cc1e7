/** A rule book that is being edited, and its form, which is generated from the format's JSON Schema. */
@NullMarked
package org.reweigh.app.rulebook.form;

import org.jspecify.annotations.NullMarked;
