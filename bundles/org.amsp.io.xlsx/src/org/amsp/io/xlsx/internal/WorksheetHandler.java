package org.amsp.io.xlsx.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.amsp.common.Limits;
import org.amsp.common.Numbers;
import org.amsp.common.Spelling;
import org.amsp.io.sheet.Sheet;
import org.amsp.model.table.Cells;

/** Fills a sheet with the saved values of a worksheet's cells. No formula is ever worked out. */
final class WorksheetHandler extends PartHandler {
    private record Place(int line, int position) {}

    private static final MathContext SHOWN_DIGITS = new MathContext(15);
    private static final long MOST_SHARED_CHARACTERS = 200_000_000;
    private static final String RECALCULATE =
            "Open the workbook in a spreadsheet, have it calculate all formulas, and save it.";

    private final Sheet sheet;
    private final Cells sharedTexts;
    private final DateStyles dates;
    private final List<Place> formulasSavedAsZero = new ArrayList<>();
    private boolean zeroMayBeFiller;
    private boolean inData;
    private boolean inCell;
    private int line;
    private int position;
    private String type = "";
    private String style = "";
    private boolean hasFormula;
    private boolean hasValue;
    private long characters;

    /** @param awaitsCalculation whether the workbook asks to be calculated when it is opened */
    WorksheetHandler(Sheet sheet, Cells sharedTexts, DateStyles dates, boolean awaitsCalculation) {
        this.sheet = sheet;
        this.sharedTexts = sharedTexts;
        this.dates = dates;
        zeroMayBeFiller = awaitsCalculation;
    }

    @Override
    int line() {
        return line;
    }

    @Override
    void start(String element) {
        inData |= element.equals("sheetData");
        if (inData) {
            startInData(element);
        } else if (element.equals("mergeCell")) {
            addMerged(attribute("ref"));
        }
    }

    private void startInData(String element) {
        if (inCell && (element.equals("c") || element.equals("row"))) {
            throw new IllegalArgumentException("a cell holds another cell, or a row");
        }
        if (element.equals("c")) {
            startCell();
        } else if (inCell && (element.equals("t") || element.equals("v") && !type.equals("inlineStr"))) {
            hasValue = true;
            collectText();
        } else if (element.equals("f")) {
            hasFormula = true;
        } else if (element.equals("row")) {
            line = attribute("r").isEmpty() ? line + 1 : Integer.parseInt(attribute("r"));
            position = -1;
            sheet.startRow(line, 0);
        }
    }

    private void startCell() {
        String address = attribute("r");
        int next = address.isEmpty() ? position + 1 : positionOf(address);
        if (next <= position) {
            throw new IllegalArgumentException("the cell " + address + " is out of order");
        }
        inCell = true;
        position = next;
        type = attribute("t");
        style = attribute("s");
        hasFormula = false;
        hasValue = false;
    }

    /** From 0, for an address such as AB12. */
    private static int positionOf(String address) {
        int column = 0;
        for (int i = 0; i < address.length() && address.charAt(i) >= 'A' && column <= Limits.COLUMNS; i++) {
            column = 26 * column + Character.toUpperCase(address.charAt(i)) - 'A' + 1;
        }
        if (column < 1 || column > Limits.COLUMNS) {
            throw new IllegalArgumentException(address + " is no cell's address");
        }
        return column - 1;
    }

    private void addMerged(String range) {
        String[] corners = range.split(":", -1);
        if (corners.length == 2 && !corners[0].equals(corners[1])) {
            sheet.addFault(
                    Integer.parseInt(corners[0].replaceAll("\\D", "")),
                    positionOf(corners[0]),
                    positionOf(corners[1]),
                    "the cells " + range + " are merged, so that only the first has a value.",
                    "Unmerge them, and fill in each.");
        }
    }

    @Override
    void end(String element) {
        if (inCell && element.equals("c")) {
            inCell = false;
            endCell(takeText());
        } else if (element.equals("sheetData")) {
            inData = false;
            if (zeroMayBeFiller) {
                formulasSavedAsZero.forEach(place -> sheet.addFault(
                        place.line(),
                        place.position(),
                        place.position(),
                        "the formula has not been calculated: the program that wrote it saved 0 for every formula.",
                        RECALCULATE));
            }
        }
    }

    private void endCell(String saved) {
        if (hasFormula && saved.isEmpty() && !(hasValue && type.equals("str"))) {
            sheet.putText(position, "#N/A");
            sheet.addFault(line, position, position, "the formula has no saved value.", RECALCULATE);
        } else if (!saved.isEmpty()) {
            if (hasFormula && zeroMayBeFiller) {
                zeroMayBeFiller = saved.equals("0");
                formulasSavedAsZero.add(new Place(line, position));
            }
            put(saved);
        }
    }

    private void put(String saved) {
        switch (type) {
            case "", "n" -> putNumber(saved.strip());
            case "s" -> sheet.putText(position, sharedText(Integer.parseInt(saved.strip())));
            case "b" -> sheet.putText(position, saved.equals("0") || saved.equals("false") ? "FALSE" : "TRUE");
            case "e" -> {
                sheet.putText(position, saved);
                sheet.addFault(
                        line,
                        position,
                        position,
                        "the cell shows the error " + Spelling.quote(saved) + ".",
                        "Fix its formula, or type a value.");
            }
            default -> sheet.putText(position, saved);
        }
    }

    private String sharedText(int index) {
        if (index < 0 || index >= sharedTexts.size()) {
            throw new IllegalArgumentException("a cell refers to the text " + index + ", which is missing");
        }
        String text = sharedTexts.get(index);
        // One long text in many cells is small in the file, and large in a table.
        characters += text.length();
        Limits.require(
                characters, MOST_SHARED_CHARACTERS, "characters", sheet.source().atLine(line));
        return text;
    }

    private void putNumber(String saved) {
        double value = Numbers.parse(saved);
        Optional<String> date = dates.date(style, value);
        if (date.isPresent() || !Double.isFinite(value)) {
            sheet.putText(position, date.orElse(saved));
        } else {
            sheet.putNumber(
                    position, saved.length() > SHOWN_DIGITS.getPrecision() + 2 ? shortened(saved, value) : saved);
        }
    }

    /** Excel saves 1.1 as 1.1000000000000001. Both are the same double. */
    private static String shortened(String saved, double value) {
        BigDecimal shown = new BigDecimal(value, SHOWN_DIGITS).stripTrailingZeros();
        String plain = shown.toPlainString();
        return Double.parseDouble(plain) == value && plain.length() < saved.length() ? plain : saved;
    }
}
