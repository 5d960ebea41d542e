package org.redd.table;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.redd.text.BadInputException;

/** The XML parts of an .xlsx file, which is a zip archive (ECMA-376, part 2). */
final class WorkbookArchive implements AutoCloseable {
  static final int MOST_UNZIPPED_BYTES = 64 << 20;

  /** How a workbook writes a character that XML forbids, as in _x000D_. */
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  /** Is shown the start of each element of a part, and may read on to its end. */
  interface Visitor {
    void visit(XMLStreamReader element) throws XMLStreamException;
  }

  /** A part that another refers to, and the kind of part that it is. */
  record Link(String type, String part) {}

  private final ZipFile zip;
  private final Map<String, ZipArchiveEntry> parts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  WorkbookArchive(String name, byte[] bytes) throws IOException {
    zip = ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get();
    // The bytes are counted, because the sizes that an archive declares may be false.
    long total = 0;
    byte[] buffer = new byte[1 << 16];
    for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
      parts.put("/" + entry.getName().replace('\\', '/').replaceFirst("^/", ""), entry);
      try (InputStream in = zip.getInputStream(entry)) {
        for (int read = in.read(buffer); read > 0; read = in.read(buffer)) {
          total += read;
          if (total > MOST_UNZIPPED_BYTES) {
            throw new BadInputException(
                "%s unzips to more than %s MB, the most Redd reads. Save the one sheet as CSV."
                    .formatted(name, MOST_UNZIPPED_BYTES >> 20));
          }
        }
      }
    }
  }

  boolean has(String part) {
    return parts.containsKey(part);
  }

  void read(String part, Visitor visitor) throws IOException, XMLStreamException {
    ZipArchiveEntry entry = parts.get(part);
    if (entry == null) {
      throw new IOException("there is no part " + part);
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Without a DTD nothing can expand, and these limits would count each &amp; of a large sheet.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    try (InputStream in = zip.getInputStream(entry)) {
      // Given bad bytes, the JDK's parser would print to standard error.
      XMLStreamReader xml = factory.createXMLStreamReader(Encodings.reader(in));
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamReader.START_ELEMENT) {
          visitor.visit(xml);
        }
      }
    }
  }

  /** What a part refers to, by id. The part "/" is the archive itself. */
  Map<String, Link> links(String part) throws IOException, XMLStreamException {
    Map<String, Link> links = new TreeMap<>();
    String list = part.replaceFirst("[^/]*$", "_rels/$0.rels");
    if (has(list)) {
      read(
          list,
          xml -> {
            if (xml.getLocalName().equals("Relationship")
                && !attribute(xml, "TargetMode").equals("External")) {
              String target = attribute(xml, "Target").replace('\\', '/').replace(" ", "%20");
              links.put(
                  attribute(xml, "Id"),
                  new Link(
                      attribute(xml, "Type").replaceFirst(".*/", ""),
                      URI.create(part).resolve(target).getPath()));
            }
          });
    }
    return links;
  }

  /** Empty when the element lacks it. */
  static String attribute(XMLStreamReader element, String name) {
    String value = element.getAttributeValue(null, name);
    return value == null ? "" : value;
  }

  /** A string's text, from all its runs, without the phonetic guide that Japanese Excel adds. */
  static String text(XMLStreamReader xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    String element = xml.getLocalName();
    boolean phonetic = false;
    boolean raised = false;
    while (xml.next() != XMLStreamReader.END_ELEMENT || !xml.getLocalName().equals(element)) {
      if (xml.hasName() && xml.getLocalName().equals("rPh")) {
        phonetic = xml.isStartElement();
      } else if (xml.isStartElement() && xml.getLocalName().equals("vertAlign")) {
        raised = attribute(xml, "val").equals("superscript");
      } else if (xml.isStartElement() && xml.getLocalName().equals("t") && !phonetic) {
        // Or 430 with the mark of footnote 1 would be 4301.
        for (char c : xml.getElementText().toCharArray()) {
          text.append(raised && c >= '0' && c <= '9' ? "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(c - '0') : c);
        }
        raised = false;
      }
    }
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
