package org.reweigh.files.audit;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The content of one audit trail entry.
 *
 * @param kind {@code decision}, {@code change}, {@code approval}, {@code vote}, {@code comment}, {@code freeze}, {@code correction}, {@code import}, {@code import_removal}, {@code rules},
 *     {@code scenario} or {@code workspace}
 * @param what a sentence for people
 * @param details the same facts for programs
 */
public record AuditEntry(Instant when, String who, String kind, String what, String why, Map<String, String> details) {
    /** An entry dated now. If {@code who} is blank, the operating system's user name is used. */
    public static AuditEntry of(String kind, String who, String what, String why) {
        return new AuditEntry(
                Instant.now().truncatedTo(ChronoUnit.SECONDS),
                who.isBlank() ? account() : who.strip(),
                kind,
                what,
                why.strip(),
                Map.of());
    }

    public static String account() {
        return System.getProperty("user.name", "unknown");
    }

    public AuditEntry with(String key, Object value) {
        Map<String, String> more = new LinkedHashMap<>(details);
        more.put(key, value.toString());
        return new AuditEntry(when, who, kind, what, why, Collections.unmodifiableMap(more));
    }

    /** Empty if it has no such detail. */
    public String detail(String key) {
        return details.getOrDefault(key, "");
    }
}
