package org.amsp.io.tests;

import static org.amsp.fixtures.CommandRun.amsp;
import static org.amsp.io.tests.Samples.NODES;
import static org.amsp.io.tests.Samples.convert;
import static org.amsp.io.tests.Samples.edit;
import static org.amsp.io.tests.Samples.folder;
import static org.amsp.io.tests.Samples.nodes;
import static org.amsp.io.tests.Samples.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import org.amsp.fixtures.CommandRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Cells as other programs save them. */
class WorkbookTest {
    private static final String NODES_PART = "xl/worksheets/sheet2.xml";

    @TempDir
    Path temp;

    private Path workbook() throws IOException {
        return convert(folder(temp.resolve("csv"), NODES), temp.resolve("plan.xlsx"));
    }

    /** @param rest of the element, after its address */
    private Path withCell(String address, String rest) throws IOException {
        return edit(
                workbook(),
                NODES_PART,
                xml -> xml.replaceFirst("<c r=\"" + address + "\".*?</c>", "<c r='" + address + "' " + rest + "</c>"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            D2 | demand | ><f>D3*4</f><v>41</v>                                              | 41
            D2 | demand | ><f t='shared' si='0'/><v>1.25</v>                                 | 1.25
            D2 | demand | ><v>7.0000000000000007E-2</v>                                      | 0.07
            D2 | demand | t='str'><f>TEXT(D3)</f><v>1,250.5</v>                              | 1250.5
            A2 | node   | ><v>1.0</v>                                                        | 1
            B2 | parent | t='str'><f>""</f><v></v>                                           | ~~
            A2 | node   | t='inlineStr'><is><r><t>a</t></r><r><t>b</t></r><rPh><t>c</t></rPh></is> | ab
            """)
    void cellsAreReadByTheirSavedValues(String address, String column, String cell, String value) throws IOException {
        Path workbook = address.equals("B2")
                ? edit(
                        workbook(),
                        NODES_PART,
                        xml -> xml.replace("<c r=\"C2\"", "<c r='B2' " + cell + "</c><c r=\"C2\""))
                : withCell(address, cell);
        assertThat(nodes(workbook).cell(0, column)).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            ><f>D3*4</f>                        | no saved value
            ><f>D3*4</f><v/>                    | no saved value
            t='e'><f>1/0</f><v>#DIV/0!</v>      | #DIV/0!
            t='b'><v>1</v>                      | "TRUE" is not a number
            t='inlineStr'><is><t>1,250</t></is> | could be 1250 or 1.25
            """)
    void cellsWithNoNumberAreRefusedOnce(String cell, String cause) throws IOException {
        assertThat(refusal(withCell("D2", cell)))
                .contains("plan.xlsx, sheet nodes, line 2, column demand", cause)
                .containsOnlyOnce("error:");
    }

    @Test
    void aFillerForAFormulaIsNoValue() throws IOException {
        Path workbook = withCell("D2", "><f>D3*4</f><v>0</v>");
        assertThat(nodes(workbook).cell(0, "demand")).isEqualTo("0");
        edit(workbook, "xl/workbook.xml", xml -> xml.replace("</workbook>", "<calcPr fullCalcOnLoad='1'/></workbook>"));
        assertThat(refusal(workbook)).contains("line 2, column demand", "not been calculated");
    }

    @Test
    void aDateIsNoNumber() throws IOException {
        Path workbook = edit(
                withCell("D2", "s='1'><v>45778</v>"),
                "xl/styles.xml",
                xml -> xml.replaceFirst(
                        "<cellXfs.*</cellXfs>", "<cellXfs><xf numFmtId='4'/><xf numFmtId='16'/></cellXfs>"));
        assertThat(refusal(workbook)).contains("\"2025-05-01\" is not a number").containsOnlyOnce("error:");
    }

    @Test
    void mergedValuesAreRefused() throws IOException {
        Path workbook = edit(
                workbook(),
                NODES_PART,
                xml -> xml.replace("</sheetData>", "</sheetData><mergeCells><mergeCell ref='E3:E4'/></mergeCells>"));
        assertThat(refusal(workbook)).contains("line 3, column holding_cost", "E3:E4");
    }

    @Test
    void faultsBesideTheTableDoNoHarm() throws IOException {
        Path workbook = edit(
                workbook(),
                NODES_PART,
                xml -> xml.replace("</row><row r=\"3\"", "<c r='XFD2' t='e'><v>#REF!</v></c></row><row r=\"3\""));
        assertThat(amsp("check", workbook).status()).isZero();
    }

    @Test
    void aGeneratedWorkbookExplainsItself() throws IOException {
        Path workbook = temp.resolve("new.xlsx");
        amsp("generate", "generation-expansion", "--stages", 2, "--out", workbook);
        Map<String, String> parts = Samples.unzip(workbook);
        assertThat(parts.get("xl/workbook.xml")).contains("\"rules\"", "\"AMSP help\"");
        assertThat(parts.get("xl/comments2.xml")).contains("in MW. The load in the subperiod.");
        assertThat(parts.get("xl/sharedStrings.xml")).contains("$/kW-year", "fuel_cost[generator]", "revision_cost");
        assertThat(amsp("check", workbook)).returns(0, CommandRun::status).returns("", CommandRun::err);
    }

    @Test
    void everySheetStatesItsSize() throws IOException {
        Map<String, String> parts = Samples.unzip(workbook());
        assertThat(parts.get("xl/worksheets/sheet1.xml")).contains("<dimension ref=\"A1:B2\"/>");
        assertThat(parts.get(NODES_PART)).contains("<dimension ref=\"A1:G4\"/>");
        String help = parts.get("xl/worksheets/sheet4.xml");
        assertThat(help)
                .contains("<dimension ref=\"A1:F" + help.replaceFirst("(?s).*<row r=\"(\\d+).*", "$1") + "\"/>");
    }

    @Test
    void otherFilesAreNamedForWhatTheyAre() throws IOException {
        assertThat(refusal(Files.writeString(temp.resolve("text.xlsx"), NODES))).contains("no .xlsx workbook");
        assertThat(refusal(Files.write(temp.resolve("old.xlsx"), HexFormat.of().parseHex("d0cf11e0a1b11ae1"))))
                .contains("password");
    }

    @ParameterizedTest
    @ValueSource(strings = {"><v>1</v><row/>", "><c/><v>1</v>", "t='s'><v>9999</v>"})
    void aBrokenCellIsLocated(String cell) throws IOException {
        assertThat(refusal(withCell("D2", cell))).contains("sheet nodes, line 2: the workbook is damaged");
    }
}
