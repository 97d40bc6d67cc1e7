package org.reweigh.files.disk;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SystemFileNamesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "a (Ann's conflicted copy 2025-06-03).csv",
                "a (Ann (work)'s conflicted copy 2025-06-03 (1)).csv",
                "a (In Konflikt stehende Kopie von Ann 2025-06-03).csv",
                "a (Copie en conflit de Ann 2025-06-03).csv",
                "a (Case Conflict).csv",
                "a (conflicted copy 2025-06-03 101500).csv",
                "a (SFConflict ann@example.com 2025-06-03-10-15-00).csv",
                "a.sync-conflict-20250603-101500-ABCDEF1.csv",
                "a_conflict-20250603-101500.csv",
                "a[Conflict].csv",
                "a-desk-safeBackup-0001.csv",
                "a_DESK_Jun-03-101500-2025_Conflict.csv"
            })
    void aConflictCopyNamesItsOriginal(String name) {
        assertThat(SystemFileNames.conflictCopyOf(name)).contains("a.csv");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a (1).csv",
                "a 2.csv",
                "a - Copy.csv",
                "a copy 2.csv",
                "a (ann@example.com).csv",
                "a-DESKTOP-4F2K9QX.csv",
                "a-FINWS042-2.csv",
                "a-Ann's MacBook Air.csv"
            })
    void aNameThatAUserMightChooseIsOnlyPossiblyACopy(String name) {
        assertThat(SystemFileNames.conflictCopyOf(name)).isEmpty();
        assertThat(SystemFileNames.possibleOriginals(name)).contains("a.csv");
    }

    @Test
    void aMarkMayStandBeforeTheLastEnding() {
        assertThat(SystemFileNames.possibleOriginals("a.csv 2.gz")).containsExactly("a.csv.gz");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"BRK-B.csv", "BAC-PR-K.csv", "prices-2025.csv", "prices 2025.csv", "miners (conflict-free).csv"})
    void ordinaryNamesAreNoneOfThese(String name) {
        assertThat(SystemFileNames.conflictCopyOf(name)).isEmpty();
        assertThat(SystemFileNames.possibleOriginals(name)).isEmpty();
        assertThat(SystemFileNames.placeholderFor(name)).isEmpty();
        assertThat(SystemFileNames.isHarmless(name)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ".DS_Store",
                "._a.csv",
                "Icon\r",
                "Thumbs.db",
                "a.csv:Zone.Identifier",
                "@eaDir",
                "~$a.xlsx",
                "~syncthing~a.csv.tmp"
            })
    void whatHoldsNoDataIsHarmless(String name) {
        assertThat(SystemFileNames.isHarmless(name)).isTrue();
    }
}
