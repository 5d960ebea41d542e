package org.redd;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes the least .xlsx workbooks that a reader accepts. */
public final class Workbooks {
  private static final String MAIN =
      " xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
  private static final String OFFICE =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  private Workbooks() {}

  /**
   * Sheets named S1, S2 and so on, with cells split at "|". A cell is text after an apostrophe, a
   * date after "@", and a formula never calculated after "=". One that starts with "&lt;" is the
   * XML that follows a cell's address. A last line such as "merge A2:A3 B1:C1" merges cells.
   */
  public static byte[] of(String... sheets) {
    return zip(parts(sheets));
  }

  /** The files in the archive, by name. */
  public static Map<String, String> parts(String... sheets) {
    Map<String, String> parts = new LinkedHashMap<>();
    StringBuilder list = new StringBuilder();
    StringBuilder links = new StringBuilder();
    for (int i = 1; i <= sheets.length; i++) {
      list.append("<sheet name='S%1$s' sheetId='%1$s' r:id='r%1$s'/>".formatted(i));
      links.append(
          "<Relationship Id='r%1$s' Type='%2$s/worksheet' Target='worksheets/sheet%1$s.xml'/>"
              .formatted(i, OFFICE));
      parts.put("xl/worksheets/sheet" + i + ".xml", sheet(sheets[i - 1]));
    }
    String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    parts.put(
        "[Content_Types].xml",
        ("<Types><Override PartName='/xl/workbook.xml' ContentType='%1$ssheet.main+xml'/>"
                + "<Override PartName='/xl/styles.xml' ContentType='%1$sstyles+xml'/></Types>")
            .formatted(type));
    parts.put(
        "xl/workbook.xml",
        "<workbook%s xmlns:r='%s'><sheets>%s</sheets></workbook>".formatted(MAIN, OFFICE, list));
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    parts.put(
        "xl/styles.xml",
        "<styleSheet%s><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/></cellXfs></styleSheet>"
            .formatted(MAIN));
    return parts;
  }

  public static byte[] zip(Map<String, String> parts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        ZipEntry entry = new ZipEntry(part.getKey());
        entry.setTime(0);
        zip.putNextEntry(entry);
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static String sheet(String text) {
    StringBuilder xml = new StringBuilder("<worksheet" + MAIN + "><sheetData>");
    List<String> parts = List.of(text.split("\nmerge ", -1));
    String[] rows = parts.get(0).split("\n", -1);
    for (int row = 1; row <= rows.length; row++) {
      xml.append("<row r='" + row + "'>");
      String[] cells = rows[row - 1].split("\\|", -1);
      for (int column = 0; column < cells.length; column++) {
        if (!cells[column].isEmpty()) {
          xml.append("<c r='" + (char) ('A' + column) + row + "'" + cell(cells[column]) + "</c>");
        }
      }
      xml.append("</row>");
    }
    String merged =
        parts.size() < 2 ? "" : parts.get(1).replaceAll("\\S+", "<mergeCell ref='$0'/>");
    return xml + "</sheetData><mergeCells>" + merged + "</mergeCells></worksheet>";
  }

  private static String cell(String text) {
    if (text.matches("[\\d.]+")) {
      return "><v>" + text + "</v>";
    }
    return switch (text.charAt(0)) {
      case '<' -> " " + text.substring(1);
      case '@' -> " s='1'><v>" + text.substring(1) + "</v>";
      case '=' -> "><f>" + text.substring(1) + "</f>";
      case '#' -> " t='e'><v>" + text + "</v>";
      default -> " t='inlineStr'><is><t>" + text.replaceFirst("^'", "") + "</t></is>";
    };
  }
}
