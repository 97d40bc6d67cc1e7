package org.reweigh.files.workspace;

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
import org.reweigh.core.market.PriceSeries;
import org.reweigh.core.work.Location;
import org.reweigh.core.work.Problems;

/** Prices as {@link CachePages}. The first page holds everything but the series, and the others hold whole series. */
final class CachedPrices {
    private static final int PAGE = 1 << 18;

    private CachedPrices() {}

    static void write(FiledPrices prices, String key, FileChannel file) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        CachePages.writeStart(key, prices.problems(), out);
        out.writeBoolean(prices.hasVolumes());

        out.writeInt(prices.symbols().size());
        for (FiledPrices.Symbol symbol : prices.symbols()) {
            out.writeUTF(symbol.name());
            CachePages.writeLocation(symbol.firstRow(), out);
            out.writeInt(symbol.clashes().size());
            for (Map.Entry<Integer, Boolean> clash : symbol.clashes().entrySet()) {
                out.writeInt(clash.getKey());
                out.writeBoolean(clash.getValue());
            }
        }
        CachePages.writePage(ByteBuffer.wrap(bytes.toByteArray()), 0, file);
        ByteBuffer page = seriesPage();
        int number = 1;
        for (FiledPrices.Symbol symbol : prices.symbols()) {
            symbol.series().pack(page);
            if (page.position() >= PAGE) {
                CachePages.writePage(page.flip(), number++, file);
                page.clear();
            }
        }
        CachePages.writePage(page.flip(), number, file);
    }

    /**
     * Throws if the file is damaged in any way, or holds something else.
     *
     * @param maps whether the prices stay in the file, mapped into memory
     */
    static FiledPrices read(String key, FileChannel file, boolean maps) throws IOException {
        Problems problems = new Problems();
        DataInput in = CachePages.readStart(key, problems, file);
        boolean hasVolumes = in.readBoolean();

        List<FiledPrices.Symbol> symbols = new ArrayList<>();
        long rest = file.size() - file.position();
        ByteBuffer mapped = maps && rest <= Integer.MAX_VALUE
                ? file.map(FileChannel.MapMode.READ_ONLY, file.position(), rest)
                : null;
        ByteBuffer room = mapped == null ? seriesPage() : ByteBuffer.allocate(0);
        ByteBuffer page = room.limit(0);
        for (int count = in.readInt(), number = 1; count > 0; count--) {
            String name = in.readUTF();
            Location firstRow = CachePages.readLocation(in);
            Map<Integer, Boolean> clashes = new TreeMap<>();
            for (int days = in.readInt(); days > 0; days--) {
                clashes.put(in.readInt(), in.readBoolean());
            }
            if (!page.hasRemaining()) {
                page = mapped == null
                        ? CachePages.readPage(length -> room.clear().limit(length), room.capacity(), number++, file)
                        : CachePages.nextPage(mapped, number++).order(ByteOrder.LITTLE_ENDIAN);
            }
            symbols.add(new FiledPrices.Symbol(name, firstRow, clashes, PriceSeries.unpack(page, mapped != null)));
        }
        return new FiledPrices(symbols, hasVolumes, problems);
    }

    private static ByteBuffer seriesPage() {
        return ByteBuffer.allocateDirect(PAGE + PriceSeries.MOST_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    }
}
