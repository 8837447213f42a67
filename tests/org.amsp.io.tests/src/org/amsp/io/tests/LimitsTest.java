package org.amsp.io.tests;

import static org.amsp.io.tests.Samples.NODES;
import static org.amsp.io.tests.Samples.convert;
import static org.amsp.io.tests.Samples.edit;
import static org.amsp.io.tests.Samples.folder;
import static org.amsp.io.tests.Samples.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.amsp.common.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is too large is refused, and no file makes a reader open another. */
class LimitsTest {
    private static final String NODES_PART = "xl/worksheets/sheet2.xml";
    private static final String SECRET = "from-another-file";

    @TempDir
    Path temp;

    private Path study(String name) throws IOException {
        return convert(folder(temp.resolve("csv"), NODES), temp.resolve(name));
    }

    @Test
    void tooManyNodes() throws IOException {
        assertThat(refusal(folder(temp, "node,parent\n" + "a,b\n".repeat(Limits.ROWS))))
                .contains("nodes.csv", "2,000,051 lines are too many");
        Path file = study("x.amsp");
        Files.writeString(file, Files.readString(file).replace("r|a|b|", "|".repeat(Limits.NODES + 1)));
        assertThat(refusal(file)).contains("x.amsp, table nodes", "2,000,001 nodes are too many");
    }

    @Test
    void tooManyStagesOrColumns() throws IOException {
        String chain = IntStream.range(0, Limits.STAGES)
                .mapToObj(node -> node + 1 + "," + node + "\n")
                .collect(Collectors.joining());
        assertThat(refusal(folder(temp, "node,parent\n0,\n" + chain))).contains("1001 stages");
        assertThat(refusal(folder(temp, "node,parent" + ",x".repeat(Limits.COLUMNS))))
                .contains("columns are too many");
    }

    @ParameterizedTest
    @ValueSource(strings = {"nodes.csv", "x.xlsx", "x.amsp"})
    void tooLargeAFile(String name) throws IOException {
        folder(temp, NODES);
        try (RandomAccessFile sparse = new RandomAccessFile(temp.resolve(name).toFile(), "rw")) {
            sparse.setLength(Limits.BYTES + 1);
        }
        assertThat(refusal(name.endsWith(".csv") ? temp : temp.resolve(name)))
                .contains(name, "1,000,000,001 bytes are too many");
    }

    @Test
    void aWorkbookOfFiller() throws IOException {
        Path workbook = edit(study("x.xlsx"), NODES_PART, xml -> xml + " ".repeat(51_000_000));
        assertThat(refusal(workbook)).contains("unpacked bytes for a file of this size");
    }

    @ParameterizedTest
    @CsvSource({"2100000000,unpacked bytes are too many", "100,the workbook is damaged"})
    void aPartIsHeldToItsStatedSize(int stated, String message) throws IOException {
        Path workbook = Samples.zip(Samples.unzip(study("x.xlsx")), temp.resolve("y.xlsx"));
        byte[] bytes = Files.readAllBytes(workbook);
        // In the zip's directory, the unpacked size stands 22 bytes before the name.
        int name = new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf(NODES_PART);
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(name - 22, stated);
        assertThat(refusal(Files.write(workbook, bytes))).contains(message);
    }

    private String doctype() throws IOException {
        return "?><!DOCTYPE x [<!ENTITY e SYSTEM '"
                + Files.writeString(temp.resolve("secret.txt"), SECRET).toUri() + "'>]>";
    }

    @ParameterizedTest
    @ValueSource(strings = {"xl/sharedStrings.xml", "xl/workbook.xml", "xl/styles.xml", "_rels/.rels", NODES_PART})
    void aWorkbookLoadsNoEntity(String part) throws IOException {
        String doctype = doctype();
        Path workbook =
                edit(study("x.xlsx"), part, xml -> xml.replace("?>", doctype).replace(">lot-sizing<", ">&e;<"));
        assertThat(refusal(workbook)).contains("DOCTYPE").doesNotContain(SECRET);
    }

    @Test
    void aWorkbookLoadsNoSheetFromOutside() throws IOException {
        Path workbook = study("x.xlsx");
        Path outside = Files.writeString(
                temp.resolve("sheet.xml"), Samples.unzip(workbook).get(NODES_PART));
        edit(
                workbook,
                "xl/_rels/workbook.xml.rels",
                xml -> xml.replace("\"worksheets/sheet2.xml\"", "\"" + outside.toUri() + "\" TargetMode=\"External\""));
        assertThat(refusal(workbook)).contains("sheet nodes", "not in the file");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            <tables href='OTHER#//@tree'/>                              | href
            <tables xmlns:o='OTHER' xsi:type='o:Table'/>                | namespace
            <tables xmlns:o='java://java.lang.Object' xsi:type='o:T'/>  | namespace
            <tables xsi:schemaLocation='urn:x OTHER'/>                  | schemaLocation
            <tables><name xsi:nil='true'/></tables>                     | nil
            """)
    void anAmspFileLoadsNoOther(String element, String cause) throws IOException {
        Path file = study("x.amsp");
        String link = element.replace("OTHER", study("other.amsp").toUri().toString())
                .replace("<tables", "<tables xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'");
        Files.writeString(file, Files.readString(file).replace("</amsp:Study>", link + "</amsp:Study>"));
        assertThat(refusal(file)).contains("x.amsp, line ", cause);
    }

    @Test
    void anAmspFileLoadsNoEntity() throws IOException {
        Path file = study("x.amsp");
        Files.writeString(
                file,
                Files.readString(file)
                        .replace("?>", doctype())
                        .replace("</amsp:Study>", "<tables><name>&e;</name></tables></amsp:Study>"));
        assertThat(refusal(file)).contains("DOCTYPE").doesNotContain(SECRET);
    }

    @Test
    void aNewerAmspFileIsRefusedByItsVersion() throws IOException {
        Path file = study("x.amsp");
        Files.writeString(
                file,
                Files.readString(file)
                        .replace("formatVersion=\"2\"", "formatVersion=\"3\"")
                        .replace("<tree ", "<unheardOf/><tree "));
        assertThat(refusal(file)).contains("format version 3", "reads up to version 2", "newer");
    }
}
