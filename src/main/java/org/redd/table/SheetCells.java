package org.redd.table;

import static org.redd.table.WorkbookArchive.attribute;

import java.time.LocalDate;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * Puts a sheet's cells in a grid. A cell that has no usable value gets words that say so: it is
 * refused where a number is needed, and does no harm elsewhere.
 *
 * <p>The XML is read here because the small libraries stop at a cell of a type that they do not
 * know, and do not tell a formula that gives "" from one that was never calculated.
 */
final class SheetCells implements WorkbookArchive.Visitor {
  private final CellGrid grid;
  private final MergedCells merged;
  private final List<String> strings;
  private final List<Boolean> dateStyles;
  private final boolean awaitsCalculation;
  private final LocalDate dayZero;
  private int row;
  private int column;

  /**
   * @param strings the workbook's shared strings
   * @param dateStyles for each style, whether it shows a number as a date
   * @param awaitsCalculation whether the workbook asks to be calculated when it is opened
   * @param dayZero the date from which the workbook counts days
   */
  SheetCells(
      CellGrid grid,
      List<String> strings,
      List<Boolean> dateStyles,
      boolean awaitsCalculation,
      LocalDate dayZero) {
    this.grid = grid;
    this.merged = new MergedCells(grid);
    this.dayZero = dayZero;
    this.strings = strings;
    this.dateStyles = dateStyles;
    this.awaitsCalculation = awaitsCalculation;
  }

  CellGrid grid() {
    return grid;
  }

  MergedCells merged() {
    return merged;
  }

  @Override
  public void visit(XMLStreamReader xml) throws XMLStreamException {
    switch (xml.getLocalName()) {
      case "row" -> {
        endRow();
        String number = attribute(xml, "r");
        row = number.isEmpty() ? row + 1 : Integer.parseInt(number);
      }
      case "c" -> cell(xml);
      case "mergeCell" -> merged.add(attribute(xml, "ref"));
      default -> {}
    }
  }

  void endRow() {
    grid.endRow(row);
    column = 0;
  }

  private void cell(XMLStreamReader xml) throws XMLStreamException {
    String reference = attribute(xml, "r");
    column = reference.isEmpty() ? column : CellAddress.of(reference).column();
    String type = attribute(xml, "t");
    int style = index(attribute(xml, "s"), dateStyles);
    boolean formula = false;
    String value = null;
    while (xml.next() != XMLStreamReader.END_ELEMENT || !xml.getLocalName().equals("c")) {
      if (xml.isStartElement()) {
        switch (xml.getLocalName()) {
          case "f" -> formula = true;
          case "v" -> value = value == null ? xml.getElementText().strip() : value;
          case "is" -> value = WorkbookArchive.text(xml);
          default -> {}
        }
      }
    }
    grid.moveTo(column);
    if (formula && isUncalculated(type, value)) {
      grid.addText(row, CellText.UNCALCULATED + address());
    } else if (value != null && !value.isEmpty()) {
      add(type, value, style >= 0 && dateStyles.get(style));
    } else if (type.equals("e")) {
      grid.addText(row, CellText.UNREADABLE + address());
    }
    column++;
  }

  /**
   * Programs that write formulas without calculating them save no value, an empty one, or 0. Only a
   * formula that gives text can truly be empty.
   */
  private boolean isUncalculated(String type, @Nullable String value) {
    if (value == null) {
      return true;
    }
    return value.isEmpty()
        ? awaitsCalculation || !type.matches("str|inlineStr")
        : awaitsCalculation && value.equals("0") && !type.equals("s");
  }

  private void add(String type, String value, boolean shownAsDate) {
    double number = type.isEmpty() || type.equals("n") ? CellText.plainNumber(value) : Double.NaN;
    if (type.equals("d") || (shownAsDate && Double.isFinite(number))) {
      // Its serial number would pass for a count.
      String date = type.equals("d") ? value.replaceFirst("T.*", "") : date(number);
      grid.addText(row, "the date %s in %s".formatted(date, address()));
    } else if (Double.isFinite(number)) {
      grid.addNumber(row, number);
    } else if (type.equals("b")) {
      grid.addText(row, value.matches("(?i)0|false") ? "FALSE" : "TRUE");
    } else if (type.equals("s")) {
      int shared = index(value, strings);
      grid.addText(row, shared < 0 ? CellText.UNREADABLE + address() : strings.get(shared));
    } else {
      grid.addText(row, value);
    }
  }

  /** A midnight that sums of hours have left a hair short still starts its day. */
  private String date(double serial) {
    return dayZero.plusDays((long) Math.floor(Math.min(Math.abs(serial), 3e6) + 1e-6)).toString();
  }

  /** Negative when the list has no such item. */
  private static int index(String text, List<?> list) {
    double index = CellText.plainNumber(text);
    return index >= 0 && index < list.size() ? (int) index : -1;
  }

  private CellAddress address() {
    return new CellAddress(row, column);
  }
}
