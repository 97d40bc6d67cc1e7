package org.reweigh.files.workspace.cache;

import java.io.ByteArrayInputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.files.disk.FastChecksum;

/**
 * The binary layout shared by cache files: pages, each with a length and a checksum. The first page starts with the
 * cache key and the problems found while parsing. Only the build that wrote a file ever reads it.
 */
final class CachePageFormat {
    private static final int HEAD = Integer.BYTES + Long.BYTES;
    private static final long NO_DATE = Long.MIN_VALUE;

    private CachePageFormat() {}

    static void writeStart(String key, ProblemCollector problems, DataOutput out) throws IOException {
        out.writeUTF(key);
        Map<Problem, Integer> tally = problems.omittedCounts();
        writeProblems(problems.kept(), out);
        writeProblems(tally.keySet(), out);
        for (int count : tally.values()) {
            out.writeInt(count);
        }
    }

    /** Checks the key, adds the stored problems to the collector, and returns the rest of the first page. */
    static DataInput readStart(String key, ProblemCollector problems, FileChannel file) throws IOException {
        ByteBuffer first = readPage(ByteBuffer::allocate, file.size(), 0, file);
        DataInput in = new DataInputStream(new ByteArrayInputStream(first.array(), first.arrayOffset(), first.limit()));
        if (!in.readUTF().equals(key)) {
            throw new IOException("it holds another table");
        }
        readProblems(in).forEach(problems::add);
        for (Problem kind : readProblems(in)) {
            problems.addOmitted(kind, in.readInt());
        }
        return in;
    }

    /** The page number is added to the checksum, so that a misplaced page is detected. */
    static void writePage(ByteBuffer page, int number, FileChannel file) throws IOException {
        ByteBuffer head = ByteBuffer.allocate(HEAD)
                .putInt(page.remaining())
                .putLong(FastChecksum.checksum(page) + number)
                .flip();
        while (head.hasRemaining() || page.hasRemaining()) {
            file.write(new ByteBuffer[] {head, page});
        }
    }

    static ByteBuffer readPage(IntFunction<ByteBuffer> room, long most, int number, FileChannel file)
            throws IOException {
        ByteBuffer head = ByteBuffer.allocate(HEAD);
        FastChecksum.fill(head, file);
        ByteBuffer page = room.apply(length(head, most));
        FastChecksum.fill(page, file);
        return checked(page, head.getLong(), number);
    }

    /** Returns the page at a buffer's position, and advances the buffer. */
    static ByteBuffer nextPage(ByteBuffer pages, int number) throws IOException {
        if (pages.remaining() < HEAD) {
            throw new EOFException();
        }
        int length = length(pages, pages.remaining() - HEAD);
        long sums = pages.getLong();
        ByteBuffer page = pages.slice(pages.position(), length);
        pages.position(pages.position() + length);
        return checked(page, sums, number);
    }

    private static int length(ByteBuffer head, long most) throws IOException {
        int length = head.getInt();
        if (length <= 0 || length > most) {
            throw new IOException("a page has no such length");
        }
        return length;
    }

    private static ByteBuffer checked(ByteBuffer page, long sums, int number) throws IOException {
        if (FastChecksum.checksum(page) + number != sums) {
            throw new IOException("a page is damaged");
        }
        return page;
    }

    private static void writeProblems(Collection<Problem> problems, DataOutput out) throws IOException {
        out.writeInt(problems.size());
        for (Problem problem : problems) {
            out.writeUTF(problem.severity().name());
            out.writeUTF(problem.check());
            writeLocation(problem.location(), out);
            out.writeUTF(problem.symbol());
            out.writeLong(problem.date() == null ? NO_DATE : problem.date().toEpochDay());
            out.writeUTF(problem.message());
        }
    }

    private static List<Problem> readProblems(DataInput in) throws IOException {
        List<Problem> problems = new ArrayList<>();
        for (int count = in.readInt(); count > 0; count--) {
            Problem.Severity severity = Problem.Severity.valueOf(in.readUTF());
            String check = in.readUTF();
            FileLocation location = readLocation(in);
            String symbol = in.readUTF();
            long date = in.readLong();
            problems.add(new Problem(
                    severity,
                    check,
                    location,
                    symbol,
                    date == NO_DATE ? null : LocalDate.ofEpochDay(date),
                    in.readUTF()));
        }
        return problems;
    }

    static void writeLocation(FileLocation location, DataOutput out) throws IOException {
        out.writeUTF(location.file());
        out.writeLong(location.line());
        out.writeUTF(location.column());
    }

    static FileLocation readLocation(DataInput in) throws IOException {
        return new FileLocation(in.readUTF(), in.readLong(), in.readUTF());
    }
}
