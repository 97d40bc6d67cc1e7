package org.reweigh.app.importing;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.files.audit.AuditEntry;
import org.reweigh.files.audit.AuditLine;
import org.reweigh.files.audit.AuditTrail;
import org.reweigh.files.importing.screener.StoredScreenerDay;

/**
 * An import whose files are still in the workspace.
 *
 * @param date empty, like {@code by}, if the audit trail doesn't have it
 * @param sources the user's file that each of its files came from, by the name in the workspace
 */
public record PastImport(String id, String date, String by, Map<String, String> sources) {
    private static final Pattern FILE_IN_SENTENCE = Pattern.compile("[a-z]+/import_[\\w-]+\\.csv");
    private static final Pattern SOURCE_IN_SENTENCE = Pattern.compile("(?s)Imported (.*) as [a-z]+/import_.*");

    /** The imports, oldest first, as the audit trail and the files give them. */
    static List<PastImport> findAll(Path folder) {
        Map<String, PastImport> byId = new LinkedHashMap<>();
        Map<String, PastImport> owners = new HashMap<>();
        for (AuditLine line : AuditTrail.read(folder).lines("import")) {
            AuditEntry entry = line.entry();
            PastImport owner = byId.computeIfAbsent(
                    entry.details().getOrDefault("import", String.valueOf(line.number())),
                    id -> new PastImport(
                            id, entry.when().toString().substring(0, 10), entry.who(), new LinkedHashMap<>()));
            sourcesIn(entry).forEach((file, source) -> {
                Optional.ofNullable(owners.put(file, owner)).ifPresent(earlier -> earlier.sources.remove(file));
                owner.sources.put(file, source);
            });
        }
        // Anyone can edit the trail, so only files of the kinds that an import makes are taken from it.
        Set<String> present = filesOfImports(folder);
        byId.values().forEach(each -> each.sources.keySet().retainAll(present));
        present.stream()
                .filter(file -> !owners.containsKey(file) && !file.startsWith("mappings/"))
                .forEach(file -> {
                    String id = StoredScreenerDay.named(file)
                            .map(StoredScreenerDay::series)
                            .orElse(file.replaceFirst(".*_([0-9a-f]{12}).*", "$1"));
                    byId.computeIfAbsent(id, first -> new PastImport(id, "", "", new LinkedHashMap<>()))
                            .sources
                            .put(file, file);
                });
        return byId.values().stream().filter(each -> !each.tables().isEmpty()).toList();
    }

    /** Earlier releases named the files only in the entry's sentence. */
    private static Map<String, String> sourcesIn(AuditEntry entry) {
        Map<String, String> sources = new LinkedHashMap<>();
        entry.detail("files")
                .lines()
                .map(line -> line.split("\t", 2))
                .filter(pair -> pair.length == 2)
                .forEach(pair -> sources.put(pair[0], pair[1]));
        Matcher sentence = SOURCE_IN_SENTENCE.matcher(entry.what());
        if (sources.isEmpty() && sentence.matches()) {
            FILE_IN_SENTENCE
                    .matcher(entry.what())
                    .results()
                    .forEach(file -> sources.put(file.group(), sentence.group(1)));
        }
        return sources;
    }

    /** The files that imports have added, except those that a screener day gives. */
    static Set<String> filesOfImports(Path folder) {
        Set<String> files = new TreeSet<>();
        for (String table : List.of("universe", "prices", "actions", "constituents", "published", "mappings")) {
            Stream.ofNullable(folder.resolve(table).toFile().list())
                    .flatMap(Stream::of)
                    .filter(name ->
                            name.matches("import_[\\w-]*_[0-9a-f]{12}(_replace-\\d+)?\\.csv|[0-9a-f]{12}\\.json"))
                    .forEach(name -> files.add(table + "/" + name));
        }
        StoredScreenerDay.findAll(folder).forEach(day -> files.add(day.name()));
        return files;
    }

    /** The tables that it filled; a screener's days count as one. */
    public List<String> tables() {
        return sources.keySet().stream()
                .map(file -> file.substring(0, file.indexOf('/')))
                .filter(table -> !table.equals("mappings"))
                .distinct()
                .toList();
    }

    public String describeSources() {
        List<String> names = sources.values().stream().distinct().toList();
        return names.size() <= 4
                ? EnglishText.and(names)
                : NumberFormats.count(names.size()) + " files, " + names.get(0) + " to " + names.get(names.size() - 1);
    }
}
