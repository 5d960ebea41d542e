package org.redd.app;

import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.nio.charset.StandardCharsets;
import java.util.UUID;
import org.redd.report.Page;
import org.redd.text.Resources;

/** The page's own files, and the reports' styles and scripts that it shares, from the jar. */
final class PageFiles implements Endpoints {
  static void index(Context request, String token, AppFolder folder) {
    UUID folderKey =
        UUID.nameUUIDFromBytes(folder.root().toString().getBytes(StandardCharsets.UTF_8));
    request
        .contentType("text/html; charset=utf-8")
        .result(
            Resources.text("/visualization/app/index.html")
                .replace("TOKEN", token)
                .replace("FOLDER", folderKey.toString()));
  }

  @Override
  public void addTo(Routes routes) {
    routes.get("echarts.js", request -> send(request, Page.ECHARTS));
    routes.get("visualization/<file>", request -> send(request, "/visualization/" + name(request)));
  }

  private static String name(Context request) {
    String name = request.pathParam("file");
    if (!name.matches("[\\w/-]+\\.(js|css)") || !Resources.exists("/visualization/" + name)) {
      throw new NotFoundResponse();
    }
    return name;
  }

  private static void send(Context request, String resource) {
    String type = resource.endsWith(".css") ? "text/css" : "text/javascript";
    request.contentType(type + "; charset=utf-8").result(Resources.bytes(resource));
  }
}
