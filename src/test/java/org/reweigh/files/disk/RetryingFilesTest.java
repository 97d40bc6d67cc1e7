package org.reweigh.files.disk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import org.junit.jupiter.api.Test;

class RetryingFilesTest {
    private static final IOException HELD = new FileSystemException("a.csv", null, "Resource busy");

    private int attempts;

    private String failing(int times, IOException failure) throws IOException {
        if (++attempts <= times) {
            throw failure;
        }
        return "done";
    }

    @Test
    void aHeldFileIsTriedAgain() throws IOException {
        assertThat(RetryingFiles.open(() -> failing(2, HELD))).isEqualTo("done");
        assertThat(attempts).isEqualTo(3);
    }

    @Test
    void aFileThatStaysHeldFailsInTheEnd() {
        assertThatThrownBy(() -> RetryingFiles.retry(3, RetryingFiles::mayBeHeld, () -> failing(9, HELD)))
                .isSameAs(HELD);
        assertThat(attempts).isEqualTo(3);
    }

    @Test
    void aLackOfRightsFailsAtOnce() {
        assertThatThrownBy(() -> RetryingFiles.open(() -> failing(1, new AccessDeniedException("a.csv"))))
                .isInstanceOf(AccessDeniedException.class);
    }
}
