package org.reweigh.app.importing;

import org.reweigh.files.importing.formats.NasdaqScreenerFormat;

/** A file that the user has seen recognised, with the format that reads it. */
record RecognisedMatch(RecognisedFile file, FormatRecogniser.Match match) {
    /** Whether it joins a series of screener days. One that is imported only for its prices doesn't. */
    boolean isScreenerDay() {
        return match.format() instanceof NasdaqScreenerFormat
                && !match.options().table().equals("prices");
    }

    String name() {
        return match.source().name();
    }
}
