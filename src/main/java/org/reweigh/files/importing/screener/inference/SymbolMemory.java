package org.reweigh.files.importing.screener.inference;

import java.io.Serializable;
import java.util.List;

/** What the screener days so far have shown of one security, and what the workspace has been told of it. */
final class SymbolMemory implements Serializable {
    private static final long serialVersionUID = 1L;

    final ShareCountTracker counts = new ShareCountTracker();

    /** Its last row's figures. */
    double close = Double.NaN;

    double volume = Double.NaN;

    /** Whether its last row had a last sale, so that {@link #close} is of that day. */
    boolean priced;

    /** How many files in a row it has been missing from. */
    int missing;

    List<String> columns = List.of();
    List<String> details = List.of();
    String name = "";
    String type = "";
    String listedOn = "";

    /** Its company's name without the class, for shares that can have classes; otherwise empty. */
    String company = "";

    String companyKey = "";

    /** How many classes share its count, itself included. */
    int classes = 1;

    boolean hasIssuer;

    /** The count, and the unused count with its note, that the workspace has for it now. */
    double writtenCount = Double.NaN;

    double writtenReported = Double.NaN;
    String writtenNote = "";
}
