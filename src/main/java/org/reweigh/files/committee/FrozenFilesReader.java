package org.reweigh.files.committee;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.reweigh.core.index.ApprovedBasket;
import org.reweigh.core.text.CellText;
import org.reweigh.files.disk.IoErrorMessages;
import org.reweigh.files.disk.RetryingFiles;
import org.reweigh.files.disk.Sha256;
import org.reweigh.files.json.JsonValue;
import org.reweigh.files.table.cells.CleanFormCodec;
import org.reweigh.files.table.source.LineReader;
import org.reweigh.files.table.source.TableLine;
import org.reweigh.files.table.text.DelimitedTextReader;

/** Reads what a frozen version approved, from files that still have their hashes. */
public final class FrozenFilesReader {
    private static final String PRO_FORMA = "proforma.csv";

    private final Path workspace;

    public FrozenFilesReader(Path workspace) {
        this.workspace = workspace;
    }

    /** The fingerprint text that a version approved, unless its file is missing or changed. */
    public Optional<FingerprintText> approvedText(FrozenVersionRecord version) {
        return text(version, FrozenVersionRecord.STATEMENT, version.fingerprint())
                .map(FingerprintText::new);
    }

    /** If {@code proforma.csv} has been changed, the fingerprint text gives the basket, to nine digits. */
    public ApprovedBasket basket(FrozenVersionRecord version) {
        boolean special = CleanFormCodec.parseDate(version.reviewId().review()).isPresent();
        Map<String, Double> closes = version.reviewId()
                        .reviewName()
                        .equals(version.reviewId().review())
                ? Map.of()
                : approvedText(version).map(text -> text.closes(version.asOf())).orElse(Map.of());
        return new ApprovedBasket(
                version.reviewId().review(),
                version.number(),
                version.asOf(),
                text(version, FrozenVersionRecord.MANIFEST, version.manifestHash())
                        .map(manifest -> JsonValue.parse(
                                FrozenVersionRecord.MANIFEST, manifest.getBytes(StandardCharsets.UTF_8)))
                        .flatMap(manifest -> text(
                                version,
                                PRO_FORMA,
                                manifest.get("files").get(PRO_FORMA).text()))
                        .map(csv -> positions(csv, closes))
                        .or(() -> approvedText(version).map(FingerprintText::positions))
                        .orElse(Map.of()),
                special ? approvedText(version).map(FingerprintText::excluded).orElse(List.of()) : List.of(),
                version.folder());
    }

    private static Map<String, ApprovedBasket.Position> positions(String csv, Map<String, Double> closes) {
        Map<String, ApprovedBasket.Position> positions = new TreeMap<>();
        try (LineReader lines = new DelimitedTextReader(new StringReader(csv), ',')) {
            List<String> header = requireNonNull(lines.next()).cells();
            for (TableLine line = lines.next(); line != null; line = lines.next()) {
                double shares = CleanFormCodec.parseNumber(line.cell(header.indexOf("index_shares")));
                String symbol = CellText.withoutFormulaGuard(line.cell(header.indexOf("symbol")));
                if (shares > 0) {
                    positions.put(
                            symbol,
                            new ApprovedBasket.Position(
                                    shares,
                                    CleanFormCodec.parseNumber(line.cell(header.indexOf("weight"))),
                                    closes.getOrDefault(symbol, Double.NaN)
                                            / CleanFormCodec.parseNumber(line.cell(header.indexOf("price")))));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return positions;
    }

    /** Version control may have changed the line ends, which leaves the figures as they were. */
    private Optional<String> text(FrozenVersionRecord version, String file, String hash) {
        String name = version.folder() + "/" + file;
        if (!Files.isRegularFile(workspace.resolve(name))) {
            return Optional.empty();
        }
        try {
            String text = new String(
                    RetryingFiles.open(() -> Files.readAllBytes(workspace.resolve(name))), StandardCharsets.UTF_8);
            return Stream.of(text, text.replace("\r\n", "\n"))
                    .filter(each -> Sha256.of(each).equals(hash))
                    .findFirst();
        } catch (IOException e) {
            throw IoErrorMessages.unreadable(name, e);
        }
    }
}
