package org.reweigh.ui.importing;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reweigh.app.Imports;
import org.reweigh.app.WrongCall;
import org.reweigh.core.work.Refusal;
import org.reweigh.files.importing.Recognition;
import org.reweigh.ui.model.Badge;
import org.reweigh.ui.model.Tone;

/**
 * One file of an import: what the user has said of it, and what it was then taken for.
 *
 * @param mapping the columns that the user has mapped by hand
 * @param recognition empty until it has been looked at, and if it is refused
 */
public record ImportFile(
        Path path, Answers answers, Map<String, String> mapping, Optional<Recognition> recognition, String refusal) {
    ImportFile(Path path, Answers answers, Map<String, String> mapping) {
        this(path, answers, mapping, Optional.empty(), "");
    }

    ImportFile recognised(Imports imports) {
        if (recognition.isPresent() || !refusal.isEmpty()) {
            return this;
        }
        try {
            return new ImportFile(
                    path, answers, mapping, Optional.of(imports.recognise(path, answers.options(mapping))), "");
        } catch (Refusal | WrongCall refused) {
            return new ImportFile(path, answers, mapping, Optional.empty(), String.valueOf(refused.getMessage()));
        }
    }

    public boolean isReady() {
        return recognition.filter(Recognition::isReady).isPresent();
    }

    public String name() {
        return String.valueOf(path.getFileName());
    }

    public Badge state() {
        if (recognition.isEmpty()) {
            return refusal.isEmpty() ? new Badge("Reading", Tone.MUTED) : new Badge("Refused", Tone.BAD);
        }
        return isReady() ? new Badge("Ready", Tone.GOOD) : new Badge("Needs you", Tone.ACTIVE);
    }

    /** What it was taken for, and what it still needs. */
    public String sentence() {
        return recognition
                .map(found -> Stream.concat(
                                Stream.of("It is read as " + found.kind() + ".")
                                        .filter(lead -> !found.kind().isEmpty()),
                                found.needs().stream().map(Recognition.Need::reason))
                        .collect(Collectors.joining(" ")))
                .orElse(refusal);
    }
}
