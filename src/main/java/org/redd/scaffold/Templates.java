package org.redd.scaffold;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.redd.scenario.read.LeverSetting;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.read.ScenarioReader;
import org.redd.scenario.read.Synopsis;
import org.redd.text.Json;

/** The text of new scenario files. */
final class Templates {
  private Templates() {}

  /** A file that stands alone. */
  static String copy(Scenario base, String title) {
    ObjectNode json = base.toJson().put("name", title).put("title", title);
    return Json.indented(json);
  }

  /** A file that extends another, with each lever ready to be changed. */
  static String extension(Scenario base, String reference, String title) {
    Synopsis synopsis = base.synopsis();
    StringBuilder levers = new StringBuilder();
    for (LeverSetting lever : synopsis.levers()) {
      String about =
          Stream.of(lever.meaning(), lever.unit(), lever.range())
              .filter(text -> !text.isEmpty())
              .collect(Collectors.joining("; "));
      String value =
          lever.value().matches("-?[\\d.]+|true|false|\\{.*")
              ? lever.value()
              : quoted(lever.value());
      levers.append(
          "\n    // %s\n    // %s: %s,\n"
              .formatted(about.replaceAll("\\R", " "), quoted(lever.name()), value));
    }
    return """
        {
          "formatVersion": %s,
          "extend": %s,
          "title": %s,
          "description": %s,

          // Marks every value in this file as assumed. Where you have a citation, write
          // {"value": 0.2, "source": "Author year"} in place of the number.
          "assumed": true,

          // To change a lever, remove the // before it.
          "levers": {%s  },

          // Any other value can be changed here too. `redd describe` lists their paths.
        }
        """
        .formatted(
            ScenarioReader.FORMAT_VERSION,
            quoted(reference),
            quoted(title),
            quoted("Based on: " + synopsis.title()),
            levers);
  }

  static String quoted(String text) {
    return JsonNodeFactory.instance.textNode(text).toString();
  }
}
