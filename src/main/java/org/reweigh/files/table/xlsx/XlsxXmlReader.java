package org.reweigh.files.table.xlsx;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.reweigh.files.table.source.ExpansionLimitStream;
import org.reweigh.files.table.source.InputLimits;
import org.reweigh.files.table.source.UnreadableFileException;
import org.reweigh.files.table.text.TextDecoder;

/** Streams one XML file inside a workbook. External entities are disabled, and the expansion limit applies. */
final class XlsxXmlReader implements Closeable {
    /** How a workbook writes a character that XML can't hold. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    /**
     * The parser's limits as Java 17 has them, but with none on entities. Java 24 lowered them, and counts each
     * escaped ampersand as an entity. Without a DTD no entity can expand.
     */
    private static final Map<String, String> LIMITS = Map.of(
            "jdk.xml.totalEntitySizeLimit", "0",
            "jdk.xml.maxGeneralEntitySizeLimit", "0",
            "jdk.xml.entityExpansionLimit", "0",
            "jdk.xml.entityReplacementLimit", "0",
            "jdk.xml.maxElementDepth", "0",
            "jdk.xml.elementAttributeLimit", "10000");

    private final ZipFile zip;
    private final XMLStreamReader xml;

    private XlsxXmlReader(ZipFile zip, XMLStreamReader xml) {
        this.zip = zip;
        this.xml = xml;
    }

    /** Opens a part. A missing part reads as an empty document. */
    static XlsxXmlReader open(Path workbook, String name) throws IOException {
        ZipFile zip = new ZipFile(workbook.toFile(), StandardCharsets.ISO_8859_1);
        try {
            ZipEntry exact = zip.getEntry(name);
            ZipEntry entry = exact != null
                    ? exact
                    : zip.stream()
                            .filter(each -> plainName(each.getName()).equals(plainName(name)))
                            .findFirst()
                            .orElse(null);
            if (entry != null && ExpansionLimitStream.isTooMuch(entry.getSize(), entry.getCompressedSize())) {
                throw InputLimits.expansion();
            }
            XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
            factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
            factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
            LIMITS.forEach(factory::setProperty);
            // ZipFile doesn't verify CRCs, and a corrupted digit could still parse.
            Reader text = entry == null
                    ? new StringReader("<none/>")
                    : TextDecoder.open(new ExpansionLimitStream(checked(zip, entry), entry::getCompressedSize));
            return new XlsxXmlReader(zip, factory.createXMLStreamReader(text));
        } catch (IOException | XMLStreamException e) {
            zip.close();
            throw damaged(e);
        }
    }

    /** The names of all parts, in lower case. */
    static List<String> partNames(Path workbook) throws IOException {
        try (ZipFile zip = new ZipFile(workbook.toFile(), StandardCharsets.ISO_8859_1)) {
            return zip.stream().map(entry -> plainName(entry.getName())).toList();
        }
    }

    /** Writers differ in the letter case and the slashes of a part's name. */
    private static String plainName(String part) {
        return part.toLowerCase(Locale.ROOT)
                .replace('\\', '/')
                .replace("%20", " ")
                .replaceFirst("^/", "");
    }

    private static InputStream checked(ZipFile zip, ZipEntry entry) throws IOException {
        return new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                if (count < 0 && getChecksum().getValue() != entry.getCrc()) {
                    throw new ZipException();
                }
                return count;
            }
        };
    }

    static IOException damaged(Exception cause) {
        Throwable inner = cause instanceof XMLStreamException xml ? xml.getNestedException() : cause;
        return inner instanceof UnreadableFileException bad
                ? bad
                : new ZipException(String.valueOf(cause.getMessage()));
    }

    /** Moves to the next element, and returns its name; empty once the element {@code within} or the part ends. */
    String next(String within) throws IOException {
        try {
            while (xml.hasNext()) {
                int event = xml.next();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    return xml.getLocalName();
                }
                if (event == XMLStreamConstants.END_ELEMENT
                        && xml.getLocalName().equals(within)) {
                    break;
                }
            }
            return "";
        } catch (XMLStreamException e) {
            throw damaged(e);
        }
    }

    /** Moves to the next element of a name, if there is one. */
    boolean find(String name, String within) throws IOException {
        String found = next(within);
        while (!found.isEmpty() && !found.equals(name)) {
            found = next(within);
        }
        return !found.isEmpty();
    }

    String attribute(String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    /** The text in the current element, without phonetic guides. */
    String text(long line) throws IOException {
        StringBuilder text = new StringBuilder();
        boolean plain = !xml.getLocalName().equals("si") && !xml.getLocalName().equals("is");
        boolean wanted = plain;
        boolean phonetic = false;
        try {
            for (int depth = 1; depth > 0; ) {
                int event = xml.next();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    depth++;
                    phonetic |= xml.getLocalName().equals("rPh");
                    wanted = !phonetic && xml.getLocalName().equals("t");
                } else if (event == XMLStreamConstants.END_ELEMENT) {
                    depth--;
                    wanted = plain;
                } else if (wanted && xml.isCharacters()) {
                    text.append(xml.getText());
                }
                if (text.length() > InputLimits.LINE_LENGTH) {
                    throw InputLimits.longLine(line);
                }
            }
        } catch (XMLStreamException e) {
            throw damaged(e);
        }
        return text.indexOf("_x") < 0
                ? text.toString()
                : ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
