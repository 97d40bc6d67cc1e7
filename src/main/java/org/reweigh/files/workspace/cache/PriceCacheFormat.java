package org.reweigh.files.workspace.cache;

import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.reweigh.core.market.prices.PriceSeries;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.files.workspace.prices.ParsedPriceFiles;

/**
 * Writes and reads parsed prices as a cache file. Page 0 holds symbols and problems; later pages hold whole price
 * series.
 */
final class PriceCacheFormat {
    private static final int PAGE = 1 << 18;

    private PriceCacheFormat() {}

    static void write(ParsedPriceFiles prices, String key, FileChannel file) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        CachePageFormat.writeStart(key, prices.problems(), out);
        out.writeBoolean(prices.hasVolumes());

        out.writeInt(prices.symbols().size());
        for (ParsedPriceFiles.Symbol symbol : prices.symbols()) {
            out.writeUTF(symbol.name());
            CachePageFormat.writeLocation(symbol.firstRow(), out);
            out.writeInt(symbol.clashes().size());
            for (Map.Entry<Integer, Boolean> clash : symbol.clashes().entrySet()) {
                out.writeInt(clash.getKey());
                out.writeBoolean(clash.getValue());
            }
        }
        CachePageFormat.writePage(ByteBuffer.wrap(bytes.toByteArray()), 0, file);
        ByteBuffer page = seriesPage();
        int number = 1;
        for (ParsedPriceFiles.Symbol symbol : prices.symbols()) {
            symbol.series().pack(page);
            if (page.position() >= PAGE) {
                CachePageFormat.writePage(page.flip(), number++, file);
                page.clear();
            }
        }
        CachePageFormat.writePage(page.flip(), number, file);
    }

    /**
     * Throws if the file is damaged, or has another key.
     *
     * @param maps whether to memory-map the prices instead of copying them
     */
    static ParsedPriceFiles read(String key, FileChannel file, boolean maps) throws IOException {
        ProblemCollector problems = new ProblemCollector();
        DataInput in = CachePageFormat.readStart(key, problems, file);
        boolean hasVolumes = in.readBoolean();

        List<ParsedPriceFiles.Symbol> symbols = new ArrayList<>();
        long rest = file.size() - file.position();
        ByteBuffer mapped = maps && rest <= Integer.MAX_VALUE
                ? file.map(FileChannel.MapMode.READ_ONLY, file.position(), rest)
                : null;
        ByteBuffer room = mapped == null ? seriesPage() : ByteBuffer.allocate(0);
        ByteBuffer page = room.limit(0);
        for (int count = in.readInt(), number = 1; count > 0; count--) {
            String name = in.readUTF();
            FileLocation firstRow = CachePageFormat.readLocation(in);
            Map<Integer, Boolean> clashes = new TreeMap<>();
            for (int days = in.readInt(); days > 0; days--) {
                clashes.put(in.readInt(), in.readBoolean());
            }
            if (!page.hasRemaining()) {
                page = mapped == null
                        ? CachePageFormat.readPage(
                                length -> room.clear().limit(length), room.capacity(), number++, file)
                        : CachePageFormat.nextPage(mapped, number++).order(ByteOrder.LITTLE_ENDIAN);
            }
            symbols.add(new ParsedPriceFiles.Symbol(name, firstRow, clashes, PriceSeries.unpack(page, mapped != null)));
        }
        return new ParsedPriceFiles(symbols, hasVolumes, problems);
    }

    private static ByteBuffer seriesPage() {
        return ByteBuffer.allocateDirect(PAGE + PriceSeries.MOST_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    }
}
