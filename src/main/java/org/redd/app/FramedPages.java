package org.redd.app;

import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.redd.table.FilesRead;

/**
 * Serves reports and replays to frames. Their scripts can read their own address, so it holds not
 * the token but a secret that opens that one page. They run in a sandbox, and can request nothing.
 */
final class FramedPages implements Endpoints {
  static final String PATH = "/framed/";

  private static final String POLICY =
      "sandbox allow-scripts; default-src 'none'; script-src 'unsafe-inline';"
          + " style-src 'unsafe-inline'; img-src data:; frame-ancestors 'self'; form-action 'none'";

  private final Map<Path, String> secrets = new ConcurrentHashMap<>();

  @Override
  public void addTo(Routes routes) {
    routes.getWithoutToken(PATH + "{secret}", this::send);
  }

  String addressOf(Path page) {
    return PATH + secrets.computeIfAbsent(page, unseen -> UUID.randomUUID().toString());
  }

  private void send(Context request) throws IOException {
    Path page =
        secrets.entrySet().stream()
            .filter(entry -> entry.getValue().equals(request.pathParam("secret")))
            .map(Map.Entry::getKey)
            .filter(Files::exists)
            .findFirst()
            .orElseThrow(() -> new ForbiddenResponse("Open this result from the workbench."));
    FilesRead.add(page);
    request.header("Content-Security-Policy", POLICY);
    request.contentType("text/html; charset=utf-8").result(Files.newInputStream(page));
  }
}
