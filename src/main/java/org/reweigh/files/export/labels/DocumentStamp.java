package org.reweigh.files.export.labels;

/**
 * The line that identifies a review on every sheet and page.
 *
 * @param alert a prominent warning, such as that it is a scenario; or empty
 * @param notice until when it is confidential; or empty
 */
public record DocumentStamp(String line, String alert, String notice) {
    public static final DocumentStamp NONE = new DocumentStamp("", "", "");

    /** The line, after any alert. */
    public String withAlert() {
        return (alert + " " + line).strip();
    }
}
