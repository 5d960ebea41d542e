package org.redd.table;

import static org.redd.table.WorkbookArchive.attribute;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.redd.table.WorkbookArchive.Link;
import org.redd.text.BadInputException;
import org.redd.text.Spelling;

/** Reads one sheet of an .xlsx workbook: its values as last saved, not as rounded for display. */
final class Workbook {
  /** Text, colours and padding in a number format, where a letter is not a part of a date. */
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].");

  /** The built-in formats of dates and times, with the East Asian ones (ECMA-376, 18.8.30). */
  private static final Pattern DATE_FORMATS =
      Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]");

  private record Sheet(String name, boolean visible, String part) {}

  private interface Reading<T> {
    T of(Workbook book) throws IOException, XMLStreamException;
  }

  private final String name;
  private final WorkbookArchive archive;
  private final List<Sheet> sheets = new ArrayList<>();
  private final List<String> strings = new ArrayList<>();
  private final List<Boolean> dateStyles = new ArrayList<>();
  private boolean awaitsCalculation;
  private LocalDate dayZero = LocalDate.of(1899, 12, 30);

  private Workbook(String name, WorkbookArchive archive) throws IOException, XMLStreamException {
    this.name = name;
    this.archive = archive;
    String book = part(archive.links("/"), "officeDocument", "/xl/workbook.xml").orElseThrow();
    Map<String, Link> links = archive.links(book);
    archive.read(
        book,
        xml -> {
          if (xml.getLocalName().equals("sheet")) {
            sheets.add(
                new Sheet(
                    attribute(xml, "name"),
                    attribute(xml, "state").matches("|visible"),
                    links.getOrDefault(attribute(xml, "id"), new Link("", "")).part()));
          } else if (xml.getLocalName().equals("calcPr")) {
            awaitsCalculation = attribute(xml, "fullCalcOnLoad").matches("1|true");
          } else if (xml.getLocalName().equals("workbookPr")
              && attribute(xml, "date1904").matches("1|true")) {
            dayZero = LocalDate.of(1904, 1, 1);
          }
        });
    Optional<String> shared = part(links, "sharedStrings", "/xl/sharedStrings.xml");
    if (shared.isPresent()) {
      archive.read(
          shared.get(),
          xml -> {
            if (xml.getLocalName().equals("si")) {
              strings.add(WorkbookArchive.text(xml));
            }
          });
    }
    Optional<String> styles = part(links, "styles", "/xl/styles.xml");
    if (styles.isPresent()) {
      readStyles(styles.get());
    }
  }

  static CellGrid read(String name, byte[] bytes, TableFormat format, List<String> notes) {
    return open(
        name,
        bytes,
        book -> {
          Sheet sheet = book.choose(format);
          if (book.sheets.size() > 1) {
            notes.add("Read the sheet \"%s\".".formatted(sheet.name()));
          }
          SheetCells cells = book.cells(sheet);
          cells.merged().spread(notes);
          return cells.grid();
        });
  }

  static List<String> visibleSheets(String name, byte[] bytes) {
    return open(name, bytes, book -> names(book.sheets.stream().filter(Sheet::visible).toList()));
  }

  private static <T> T open(String name, byte[] bytes, Reading<T> reading) {
    try (WorkbookArchive archive = new WorkbookArchive(name, bytes)) {
      return reading.of(new Workbook(name, archive));
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | XMLStreamException | RuntimeException e) {
      // Damage shows as unchecked exceptions of many kinds.
      throw new BadInputException(
          name + " is damaged, or is not an .xlsx workbook. Save the table again as .xlsx or CSV.",
          e);
    }
  }

  private Optional<String> part(Map<String, Link> links, String type, String usual) {
    return links.values().stream()
        .filter(link -> link.type().equals(type))
        .map(Link::part)
        .findFirst()
        .or(() -> Optional.of(usual))
        .filter(archive::has);
  }

  private void readStyles(String part) throws IOException, XMLStreamException {
    Map<String, String> codes = new HashMap<>();
    archive.read(
        part,
        xml -> {
          String id = attribute(xml, "numFmtId");
          switch (xml.getLocalName()) {
            case "numFmt" -> codes.putIfAbsent(id, attribute(xml, "formatCode"));
            // Those before it are named styles, to which no cell refers.
            case "cellXfs" -> dateStyles.clear();
            case "xf" ->
                dateStyles.add(
                    codes.containsKey(id)
                        ? isDate(Objects.requireNonNull(codes.get(id)))
                        : DATE_FORMATS.matcher(id).matches());
            default -> {}
          }
        });
  }

  private static boolean isDate(String code) {
    return LITERALS.matcher(code).replaceAll("").matches("(?is)(?!standard$).*(yy|d|mm).*");
  }

  private SheetCells cells(Sheet sheet) throws IOException, XMLStreamException {
    SheetCells cells =
        new SheetCells(new CellGrid(name), strings, dateStyles, awaitsCalculation, dayZero);
    archive.read(sheet.part(), cells);
    cells.endRow();
    return cells;
  }

  private Sheet choose(TableFormat format) throws IOException, XMLStreamException {
    String wanted = format.sheet();
    if (wanted != null) {
      for (Sheet sheet : sheets) {
        if (Names.same(sheet.name(), wanted)) {
          return sheet;
        }
      }
      if (wanted.matches("[1-9]\\d{0,3}") && Integer.parseInt(wanted) <= sheets.size()) {
        return sheets.get(Integer.parseInt(wanted) - 1);
      }
      throw new BadInputException(
          "%s has no sheet \"%s\". %s"
              .formatted(name, wanted, Spelling.hint(wanted, names(sheets))));
    }
    List<Sheet> tables = new ArrayList<>();
    for (Sheet sheet : sheets) {
      if (sheets.size() > 1 && sheet.visible() && holdsNumbers(sheet)) {
        tables.add(sheet);
      }
    }
    if (tables.size() > 1) {
      throw new BadInputException(
          "%s has tables on several sheets: \"%s\". Choose one: add %s."
              .formatted(
                  name,
                  String.join("\", \"", names(tables)),
                  format.setting("sheet", tables.get(0).name())));
    }
    return tables.isEmpty() ? sheets.get(0) : tables.get(0);
  }

  private static List<String> names(List<Sheet> sheets) {
    return sheets.stream().map(Sheet::name).toList();
  }

  /** A cover sheet may hold a number, such as a date; a table has them in two rows or more. */
  private boolean holdsNumbers(Sheet sheet) throws IOException, XMLStreamException {
    try {
      CellGrid grid = cells(sheet).grid();
      return grid.lines().stream().filter(line -> line.numbers() > 0).count() >= 2;
    } catch (BadInputException tooLarge) {
      return true;
    }
  }
}
