package org.reweigh.files.workspace;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.reweigh.core.market.PriceSeries;
import org.reweigh.core.market.Slabs;
import org.reweigh.core.work.Location;
import org.reweigh.core.work.Problem;
import org.reweigh.core.work.Problems;
import org.reweigh.files.disk.Digest;

/**
 * The form of a file in the price cache: pages, each with its length and checksums. The first holds the file's key and
 * everything but the series, and the others hold whole series. Only the build that wrote a file ever reads it.
 */
final class CachedPrices {
    private static final int PAGE = 1 << 18;
    private static final int HEAD = Integer.BYTES + Long.BYTES;
    private static final long NO_DATE = Long.MIN_VALUE;

    private CachedPrices() {}

    static void write(FiledPrices prices, String key, FileChannel file) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeUTF(key);
        out.writeBoolean(prices.hasVolumes());
        Map<Problem, Integer> tally = prices.problems().omitted();
        writeProblems(prices.problems().kept(), out);
        writeProblems(tally.keySet(), out);
        for (int count : tally.values()) {
            out.writeInt(count);
        }
        out.writeInt(prices.symbols().size());
        for (FiledPrices.Symbol symbol : prices.symbols()) {
            out.writeUTF(symbol.name());
            writeLocation(symbol.firstRow(), out);
            out.writeInt(symbol.clashes().size());
            for (Map.Entry<Integer, Boolean> clash : symbol.clashes().entrySet()) {
                out.writeInt(clash.getKey());
                out.writeBoolean(clash.getValue());
            }
        }
        writePage(ByteBuffer.wrap(bytes.toByteArray()), 0, file);
        ByteBuffer page = seriesPage();
        int number = 1;
        for (FiledPrices.Symbol symbol : prices.symbols()) {
            symbol.series().pack(page);
            if (page.position() >= PAGE) {
                writePage(page.flip(), number++, file);
                page.clear();
            }
        }
        writePage(page.flip(), number, file);
    }

    /** Throws if the file is damaged in any way, or holds something else. */
    static FiledPrices read(String key, FileChannel file) throws IOException {
        ByteBuffer first = readPage(ByteBuffer::allocate, file.size(), 0, file);
        DataInputStream in =
                new DataInputStream(new ByteArrayInputStream(first.array(), first.arrayOffset(), first.limit()));
        if (!in.readUTF().equals(key)) {
            throw new IOException("it holds other prices");
        }
        boolean hasVolumes = in.readBoolean();
        Problems problems = new Problems();
        readProblems(in).forEach(problems::add);
        for (Problem kind : readProblems(in)) {
            problems.omit(kind, in.readInt());
        }
        List<FiledPrices.Symbol> symbols = new ArrayList<>();
        ByteBuffer page = seriesPage().limit(0);
        Slabs slabs = new Slabs(file.size());
        for (int count = in.readInt(), number = 1; count > 0; count--) {
            String name = in.readUTF();
            Location firstRow = readLocation(in);
            Map<Integer, Boolean> clashes = new TreeMap<>();
            for (int days = in.readInt(); days > 0; days--) {
                clashes.put(in.readInt(), in.readBoolean());
            }
            if (!page.hasRemaining()) {
                readPage(length -> page.clear().limit(length), page.capacity(), number++, file);
            }
            symbols.add(new FiledPrices.Symbol(name, firstRow, clashes, PriceSeries.unpack(page, slabs)));
        }
        return new FiledPrices(symbols, hasVolumes, problems);
    }

    private static ByteBuffer seriesPage() {
        return ByteBuffer.allocateDirect(PAGE + PriceSeries.MOST_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** A page's number counts in its sum, so that one in another's place is damage too. */
    private static void writePage(ByteBuffer page, int number, FileChannel file) throws IOException {
        ByteBuffer head = ByteBuffer.allocate(HEAD)
                .putInt(page.remaining())
                .putLong(Digest.sums(page) + number)
                .flip();
        while (head.hasRemaining() || page.hasRemaining()) {
            file.write(new ByteBuffer[] {head, page});
        }
    }

    private static ByteBuffer readPage(IntFunction<ByteBuffer> room, long most, int number, FileChannel file)
            throws IOException {
        ByteBuffer head = ByteBuffer.allocate(HEAD);
        Digest.fill(head, file);
        int length = head.getInt();
        if (length <= 0 || length > most) {
            throw new IOException("a page has no such length");
        }
        ByteBuffer page = room.apply(length);
        Digest.fill(page, file);
        if (Digest.sums(page) + number != head.getLong()) {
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
            Location location = readLocation(in);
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

    private static void writeLocation(Location location, DataOutput out) throws IOException {
        out.writeUTF(location.file());
        out.writeLong(location.line());
        out.writeUTF(location.column());
    }

    private static Location readLocation(DataInput in) throws IOException {
        return new Location(in.readUTF(), in.readLong(), in.readUTF());
    }
}
