package org.reweigh.files.json;

/** Rewrites the JSON parser's error messages for someone who edits the file by hand. */
final class JsonSyntaxMessages {
    private JsonSyntaxMessages() {}

    /** What is wrong and what to do, as the end of a sentence. */
    static String describe(String complaint) {
        if (complaint.contains("(non-standard) comment")) {
            return "JSON has no comments. Remove this one.";
        }
        if (complaint.startsWith("Unexpected character ('}'") && complaint.contains("field name")) {
            return "a comma comes before this closing brace. Remove the comma.";
        }
        return complaint.replaceAll("(?s)\\s*\\((start marker|for \\w+ starting|\\d+, from).*|: enable `.*", "")
                + ". Check the quotes, commas and brackets here.";
    }
}
