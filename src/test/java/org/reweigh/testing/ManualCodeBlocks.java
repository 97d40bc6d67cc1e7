package org.reweigh.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.parser.Parser;

/** The fenced code of the manual's pages. */
public final class ManualCodeBlocks {
    private ManualCodeBlocks() {}

    /** Those of a page in any of some languages; one that names none has the language "". */
    public static List<String> of(Path page, String... languages) throws IOException {
        List<String> blocks = new ArrayList<>();
        Parser.builder().build().parse(Files.readString(page)).accept(new AbstractVisitor() {
            @Override
            public void visit(FencedCodeBlock block) {
                if (List.of(languages).contains(block.getInfo())) {
                    blocks.add(block.getLiteral());
                }
            }
        });
        return blocks;
    }
}
