package org.reweigh.files.disk;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Recognises, by name alone, the files that operating systems, editors and sync services leave in a folder. */
public final class SystemFileNames {
    private static final Pattern HARMLESS = Pattern.compile("(?is)"
            + String.join(
                    "|",
                    // macOS
                    "\\.DS_Store|\\._.*|\\.AppleDouble|\\.localized|\\.smbdelete.*|__MACOSX|Icon[\\r\\uF00D]",
                    // Windows
                    "(eh)?thumbs\\.db(.encryptable)?|desktop\\.ini|\\$RECYCLE\\.BIN|System Volume Information",
                    ".*[:\\uF03A\\uF022](Zone\\.Identifier|com\\.dropbox\\.attr\\w*)",
                    // Linux and file servers
                    "\\.directory|\\.nfs\\p{XDigit}+|\\.fuse_hidden.*|\\.Trash.*|lost\\+found|@eaDir|#recycle",
                    // Spreadsheets and editors
                    "~\\$.*|\\.~lock\\..*#|.*\\.tmp|.*~|\\..*\\.sw[op]",
                    // Sync services
                    "\\.dropbox.*|\\.st(folder|ignore|versions)|\\.sync.*|\\.tmp\\.drive.*|\\..*\\.~\\p{XDigit}+"));

    /** The placeholders of Nextcloud, ownCloud, Resilio and odrive, and Google Drive's link to a sheet. */
    private static final List<String> PLACEHOLDER_ENDINGS =
            List.of("nextcloud", "owncloud", "rsls", "cloud", "cloudf", "gsheet");

    private static final Pattern PLACEHOLDER =
            Pattern.compile("\\.(.+)\\.icloud|(.+)\\.(?:" + String.join("|", PLACEHOLDER_ENDINGS) + ")");

    /** The word is translated by Dropbox and by older Nextcloud clients. */
    private static final String CONFLICT = "(?:[ck]onfli[ck]?t|競合|冲突|衝突|충돌|конфликт)";

    /** Text inside brackets, which may hold brackets of its own. */
    private static final String WORDS = "(?:[^()]|\\([^()]*\\))*";

    private static final Pattern CONFLICT_MARK = Pattern.compile("(?iu)"
            + String.join(
                    "|",
                    // Dropbox, Nextcloud and Seafile
                    " ?\\(" + WORDS + "(?:" + CONFLICT + WORDS + "\\d{4}-\\d\\d-\\d\\d"
                            + "|(?:case|sync|encoding|space) conflict|conflicted copy)" + WORDS + "\\)",
                    // Syncthing, ownCloud, Google Drive, OneDrive for Linux, and Synology Drive
                    "\\.sync-conflict-\\d{8}-\\d{6}(?:-\\w+)?",
                    "_conflict-(?:.*-)?\\d{8}-\\d{6}",
                    " ?\\[conflict(?: \\d+)?]|_conf\\(\\d+\\)",
                    "-[^-]+-safeBackup-\\d+",
                    "_[^_]+_\\w{3}-\\d\\d-\\d+-\\d{4}_\\w*Conflict(?:_\\d+)?"));

    /** Google Drive, iCloud, Box, and the file managers. */
    private static final Pattern COPY_MARK =
            Pattern.compile("(?i)(?: ?\\(\\d{1,3}\\)| \\d{1,2}| \\(\\S+@\\S+\\)|(?: -)? copy(?: \\(?\\d+\\)?)?)$");

    /** OneDrive adds a hyphen and the computer's name, which Windows keeps in capitals. */
    private static final Pattern COMPUTER_NAME =
            Pattern.compile("[A-Z][A-Z0-9-]{3,13}[A-Z0-9](-\\d+)?|.*(MacBook|iMac|Mac[ -]).*");

    /** Nobody would choose a longer name that starts with one of these, so any computer's name is taken as one. */
    private static final Pattern GENERATED = Pattern.compile(
            "audit|audit-head|edits|workspace|decisions|changes|(import_.*_)?[0-9a-f]{12}(_replace-\\d+)?");

    private static final Pattern ENDING = Pattern.compile("(?i)\\.(csv|tsv|txt|xls[xm]?|jsonl?|pdf)(\\.gz)?$");

    private SystemFileNames() {}

    /** Whether it holds none of the user's data. */
    public static boolean isHarmless(String name) {
        return HARMLESS.matcher(name).matches();
    }

    /** Whether it ends like a file that a workspace holds, and so is no folder. */
    public static boolean hasFileEnding(String name) {
        return ENDING.matcher(name).find();
    }

    /** If it stands for a file or folder that hasn't been downloaded, the name of that. */
    public static Optional<String> placeholderFor(String name) {
        Matcher parts = PLACEHOLDER.matcher(name);
        return parts.matches() ? Optional.of(parts.group(parts.group(1) == null ? 2 : 1)) : Optional.empty();
    }

    /** The names that a file's placeholder may have. */
    public static List<String> placeholdersOf(String name) {
        return Stream.concat(
                        Stream.of("." + name + ".icloud"),
                        PLACEHOLDER_ENDINGS.stream().map(end -> name + "." + end))
                .toList();
    }

    /** If only a sync service's conflict copy is named so, the name of its original. */
    public static Optional<String> conflictCopyOf(String name) {
        Matcher mark = CONFLICT_MARK.matcher(name);
        return mark.find() ? Optional.of(mark.replaceAll("")) : Optional.empty();
    }

    /** The names that it may be a copy of. Some services name their conflict copies as a user might name any file. */
    public static List<String> possibleOriginals(String name) {
        Matcher ending = ENDING.matcher(name);
        String stem = ending.find() ? name.substring(0, ending.start()) : name;
        String rest = name.substring(stem.length());
        if (rest.isEmpty() && name.matches("(?i).*\\.csv.+\\.gz")) {
            // Most services put their mark before the last dot.
            return possibleOriginals(name.replaceFirst("(?i)(\\.csv)(.+)(\\.gz)$", "$2$1$3"));
        }
        List<String> originals = new ArrayList<>();
        Matcher mark = COPY_MARK.matcher(stem);
        if (mark.find()) {
            originals.add(stem.substring(0, mark.start()) + rest);
        }
        for (int at = stem.lastIndexOf('-'); at > 0 && !rest.isEmpty(); at = stem.lastIndexOf('-', at - 1)) {
            if (COMPUTER_NAME.matcher(stem.substring(at + 1)).matches()
                    || GENERATED.matcher(stem.substring(0, at)).matches()) {
                originals.add(stem.substring(0, at) + rest);
            }
        }
        return originals;
    }
}
