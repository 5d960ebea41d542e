package org.redd.report;

import com.samskivert.mustache.Mustache;
import java.io.StringReader;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.redd.text.Json;
import org.redd.text.Resources;

/**
 * The shell of every report: one HTML file that holds its styles, scripts and data.
 *
 * @param kind such as {@code run/run}: the path of the template and the last script, {@code
 *     KIND.mustache} and {@code KIND.js}
 * @param title the browser tab's title
 * @param view the record that the template reads; its text is escaped
 * @param data the record that the scripts read as {@code DATA}
 * @param scripts the files beside {@code KIND.js} that it needs, or after a slash, shared ones
 */
public record Page(String kind, String title, Record view, Record data, List<String> scripts) {
  private static final String ASSETS = "/visualization/report/";
  public static final String ECHARTS =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";
  private static final Mustache.Compiler TEMPLATES =
      Mustache.compiler()
          .emptyStringIsFalse(true)
          .withLoader(name -> new StringReader(Resources.text(ASSETS + name + ".mustache")));

  /** What {@code page.mustache} reads. */
  record Shell(String title, String style, String body, String json, String library, String code) {}

  public String html() {
    String folder = kind.substring(0, kind.lastIndexOf('/') + 1);
    String code =
        Stream.of(
                Stream.of("data.js", "page.js", "charts.js"),
                scripts.stream()
                    .map(name -> name.startsWith("/") ? name.substring(1) : folder + name),
                Stream.of(kind + ".js"))
            .flatMap(names -> names)
            .map(name -> Resources.text(ASSETS + name))
            .collect(Collectors.joining("\n"));
    return render(
        "page",
        new Shell(
            title,
            Resources.text(ASSETS + "report.css"),
            render(kind, view),
            Json.inScript(data),
            Resources.text(ECHARTS),
            code));
  }

  private static String render(String template, Record context) {
    return TEMPLATES.compile(Resources.text(ASSETS + template + ".mustache")).execute(context);
  }
}
