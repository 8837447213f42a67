package org.amsp.io.xlsx.internal;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.parsers.ParserConfigurationException;
import org.amsp.common.BadInputException;
import org.amsp.common.Limits;
import org.amsp.common.Location;
import org.amsp.common.Spelling;
import org.amsp.common.XmlParsers;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.xml.sax.SAXException;

/** The parts of a workbook's zip file. Nothing outside it is ever opened, and no part is unpacked twice. */
final class Archive implements Closeable {
    /** A link from one part to another. */
    record Relation(String id, String type, String part) {}

    /** How .xls files start, and workbooks with a password. */
    private static final byte[] COMPOUND_FILE = HexFormat.of().parseHex("d0cf11e0");
    /** Worksheets shrink to a tenth or so. Only filler shrinks beyond this. */
    private static final int MOST_EXPANSION = 200;

    private static final long ALWAYS_UNPACKED_BYTES = 50_000_000;

    private final Location where;
    private final ZipFile zip;
    private final Map<String, ZipEntry> unread = new HashMap<>();

    private Archive(Location where, ZipFile zip) {
        this.where = where;
        this.zip = zip;
        entries(zip).forEach(entry -> unread.put(key(entry.getName()), entry));
    }

    /** @throws BadInputException if it is no zip file, or too large */
    static Archive open(Path file) throws IOException {
        Location where = Location.of(file.toString());
        long packed = Files.size(file);
        Limits.require(packed, Limits.BYTES, "bytes", where);
        try (ZipFile zip = zipFile(file)) {
            double unpacked = entries(zip).stream()
                    .mapToDouble(entry -> Math.abs((double) entry.getSize()))
                    .sum();
            Limits.require(unpacked, Limits.UNPACKED_BYTES, "unpacked bytes", where);
            Limits.require(
                    unpacked,
                    Math.max(ALWAYS_UNPACKED_BYTES, MOST_EXPANSION * packed),
                    "unpacked bytes for a file of this size",
                    where);
            return new Archive(where, zipFile(file));
        } catch (ZipException | IllegalArgumentException e) {
            throw notAWorkbook(file);
        }
    }

    private static List<ZipEntry> entries(ZipFile zip) {
        return zip.stream().map(ZipEntry.class::cast).toList();
    }

    /** The names that matter are ASCII, and any bytes are valid in this character set. */
    private static ZipFile zipFile(Path file) throws IOException {
        return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    }

    private static BadInputException notAWorkbook(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            boolean compound = Arrays.equals(in.readNBytes(COMPOUND_FILE.length), COMPOUND_FILE);
            return new BadInputException(
                    Location.of(file.toString()),
                    compound
                            ? "the workbook has a password, or is in the old .xls format."
                            : "this is no .xlsx workbook, or only a part of one.",
                    "Open it in a spreadsheet, and save it as .xlsx" + (compound ? " without a password." : "."));
        }
    }

    static BadInputException damaged(Location where, String how) {
        return new BadInputException(
                where,
                "the workbook is damaged: " + how + ".",
                "Open it in a spreadsheet and save it again, or restore it from a copy.");
    }

    private static String key(String part) {
        return part.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
    }

    /** The links of a part to other parts; of the archive itself for the empty name. */
    List<Relation> relations(String part) {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        List<Relation> relations = new ArrayList<>();
        parse(folder + "_rels/" + part.substring(folder.length()) + ".rels", where, new PartHandler() {
            @Override
            void start(String element) {
                if (element.equals("Relationship") && !attribute("TargetMode").equals("External")) {
                    String target = attribute("Target");
                    String path = target.startsWith("/") ? target.substring(1) : folder + target;
                    relations.add(new Relation(
                            attribute("Id"),
                            FilenameUtils.getName(attribute("Type")),
                            String.valueOf(FilenameUtils.normalize(path, true))));
                }
            }
        });
        return relations;
    }

    /** @throws BadInputException if the part is missing, is no XML, has a DOCTYPE, or is not as the archive states */
    void parse(String part, Location shownAs, PartHandler handler) {
        if (!unread.containsKey(key(part))) {
            throw damaged(shownAs, "the part " + Spelling.quote(part) + " is missing");
        }
        ZipEntry entry = unread.remove(key(part));
        // The limits were checked on the stated sizes, so no more than that is unpacked.
        try (CheckedInputStream in = new CheckedInputStream(
                BoundedInputStream.builder()
                        .setInputStream(zip.getInputStream(entry))
                        .setMaxCount(entry.getSize())
                        .get(),
                new CRC32())) {
            XmlParsers.withoutDoctype(true).parse(CloseShieldInputStream.wrap(in), handler);
            if (in.getChecksum().getValue() != entry.getCrc()) {
                throw damaged(shownAs, "the part " + Spelling.quote(part) + " fails its checksum");
            }
        } catch (IOException | SAXException | ParserConfigurationException | IllegalArgumentException e) {
            throw damaged(
                    shownAs.atLine(handler.line()),
                    "in " + part + ", " + Spelling.quote(String.valueOf(e.getMessage())));
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
