package org.reweigh.files.workspace.cache;

import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.reweigh.core.market.actions.ActionType;
import org.reweigh.core.market.actions.CorporateAction;
import org.reweigh.core.market.actions.CorporateActionList;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.files.workspace.actions.ParsedActionFiles;

/**
 * Writes and reads parsed actions as a cache file. Page 0 holds each symbol's sources, run-length encoded; page 1 holds
 * the columns.
 */
final class ActionCacheFormat {
    private ActionCacheFormat() {}

    static void write(ParsedActionFiles actions, String key, FileChannel file) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        CachePageFormat.writeStart(key, actions.problems(), out);
        int rows = actions.bySymbol().values().stream().mapToInt(List::size).sum();
        // A page is never empty.
        ByteBuffer columns = ByteBuffer.allocate(Math.multiplyExact(rows + 1, CorporateActionList.ROW_BYTES))
                .order(ByteOrder.LITTLE_ENDIAN);
        out.writeInt(actions.bySymbol().size());
        for (Map.Entry<String, CorporateActionList> own : actions.bySymbol().entrySet()) {
            out.writeUTF(own.getKey());
            writeOrigins(own.getValue().pack(columns), out);
        }
        CachePageFormat.writePage(ByteBuffer.wrap(bytes.toByteArray()), 0, file);
        CachePageFormat.writePage(columns.clear(), 1, file);
    }

    /** Throws if the file is damaged, or has another key. */
    static ParsedActionFiles read(String key, FileChannel file) throws IOException {
        ProblemCollector problems = new ProblemCollector();
        DataInput in = CachePageFormat.readStart(key, problems, file);
        ByteBuffer columns = CachePageFormat.readPage(ByteBuffer::allocateDirect, file.size(), 1, file)
                .order(ByteOrder.LITTLE_ENDIAN);
        Map<String, CorporateActionList> bySymbol = new LinkedHashMap<>();
        for (int count = in.readInt(); count > 0; count--) {
            String symbol = in.readUTF();
            bySymbol.put(symbol, CorporateActionList.unpack(readOrigins(symbol, in), columns));
        }
        return new ParsedActionFiles(bySymbol, problems);
    }

    @SuppressWarnings("ReferenceEquality") // a run shares one object
    private static void writeOrigins(Object[] origins, DataOutput out) throws IOException {
        out.writeInt(origins.length);
        for (int row = 0, end = 0; row < origins.length; row = end) {
            while (end < origins.length && origins[end] == origins[row]) {
                end++;
            }
            out.writeInt(end);
            out.writeBoolean(origins[row] instanceof CorporateActionList.Source);
            if (origins[row] instanceof CorporateActionList.Source source) {
                out.writeUTF(source.file());
            } else {
                write((CorporateAction) origins[row], out);
            }
        }
    }

    private static Object[] readOrigins(String symbol, DataInput in) throws IOException {
        Object[] origins = new Object[in.readInt()];
        int row = 0;
        while (row < origins.length) {
            int end = in.readInt();
            Arrays.fill(
                    origins,
                    row,
                    end,
                    in.readBoolean() ? new CorporateActionList.Source(symbol, in.readUTF()) : read(symbol, in));
            row = end;
        }
        return origins;
    }

    private static void write(CorporateAction action, DataOutput out) throws IOException {
        out.writeLong(action.exDate().toEpochDay());
        out.writeUTF(action.type().name());
        for (double number : new double[] {action.ratio(), action.amount(), action.price(), action.shares()}) {
            out.writeDouble(number);
        }
        out.writeUTF(action.otherSymbol());
        CachePageFormat.writeLocation(action.location(), out);
    }

    private static CorporateAction read(String symbol, DataInput in) throws IOException {
        return new CorporateAction(
                LocalDate.ofEpochDay(in.readLong()),
                symbol,
                ActionType.valueOf(in.readUTF()),
                in.readDouble(),
                in.readDouble(),
                in.readDouble(),
                in.readDouble(),
                in.readUTF(),
                CachePageFormat.readLocation(in));
    }
}
