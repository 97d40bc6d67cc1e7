package org.reweigh.ui.importing;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.app.importing.FileImporter;
import org.reweigh.app.importing.RecognisedFile;
import org.reweigh.core.importing.ImportQuestion;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.ui.model.Badge;
import org.reweigh.ui.model.ColourRole;

/**
 * One file in the import form: the user's answers, and what it was recognised as.
 *
 * @param mapping the columns that the user has mapped by hand
 * @param recognition empty until the file has been read, and if it is rejected
 */
public record ImportFileState(
        Path path,
        ImportAnswers answers,
        Map<String, String> mapping,
        Optional<RecognisedFile> recognition,
        String refusal) {
    ImportFileState(Path path, ImportAnswers answers, Map<String, String> mapping) {
        this(path, answers, mapping, Optional.empty(), "");
    }

    ImportFileState recognised(FileImporter imports) {
        if (recognition.isPresent() || !refusal.isEmpty()) {
            return this;
        }
        try {
            return new ImportFileState(
                    path, answers, mapping, Optional.of(imports.recognise(path, answers.options(mapping))), "");
        } catch (ProblemException | InvalidRequestException refused) {
            return new ImportFileState(path, answers, mapping, Optional.empty(), String.valueOf(refused.getMessage()));
        }
    }

    public boolean isReady() {
        return recognition.filter(RecognisedFile::isReady).isPresent();
    }

    public String name() {
        return String.valueOf(path.getFileName());
    }

    public Badge state() {
        if (recognition.isEmpty()) {
            return refusal.isEmpty() ? new Badge("Reading", ColourRole.MUTED) : new Badge("Refused", ColourRole.BAD);
        }
        return isReady() ? new Badge("Ready", ColourRole.GOOD) : new Badge("Needs you", ColourRole.ACTIVE);
    }

    /** What the file was recognised as, and any open questions. */
    public String sentence() {
        return recognition
                .map(found -> Stream.concat(
                                Stream.of("It is read as " + found.kind() + ".")
                                        .filter(lead -> !found.kind().isEmpty()),
                                found.questions().stream().map(ImportQuestion::reason))
                        .collect(Collectors.joining(" ")))
                .orElse(refusal);
    }
}
