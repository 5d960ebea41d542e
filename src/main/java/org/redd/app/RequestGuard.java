package org.redd.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Refuses requests from anything but the workbench's own page. The token is in the first address as
 * {@code ?token=}, and begins every later path. It is not a cookie, since a browser would send that
 * to every other server on this computer.
 */
final class RequestGuard {
  private static final String POLICY =
      "default-src 'self'; img-src 'self' data: blob:; style-src 'self' 'unsafe-inline';"
          + " object-src 'none'; frame-ancestors 'self'; form-action 'none'";

  private final String token;

  RequestGuard() {
    byte[] secret = new byte[16];
    new SecureRandom().nextBytes(secret);
    token = HexFormat.of().formatHex(secret);
  }

  String token() {
    return token;
  }

  void check(Context request) {
    request.header("Content-Security-Policy", POLICY);
    request.header("Referrer-Policy", "same-origin");
    request.header("X-Content-Type-Options", "nosniff");
    request.header("Cache-Control", "no-store");
    int port = request.req().getLocalPort();
    String host = String.valueOf(request.header("Host"));
    String origin = request.header("Origin");
    if (!Set.of("127.0.0.1:" + port, "localhost:" + port).contains(host)
        || (origin != null && !origin.equals("http://" + host))) {
      throw new ForbiddenResponse("The workbench answers only its own page, on this computer.");
    }
    if (request.path().startsWith(FramedPages.PATH)) {
      return;
    }
    String[] path = request.path().split("/", 3);
    if (!isToken(request.queryParam("token")) && !(path.length == 3 && isToken(path[1]))) {
      throw new ForbiddenResponse("Open the whole address that Redd printed, with its token.");
    }
  }

  private boolean isToken(@Nullable String given) {
    return given != null && MessageDigest.isEqual(given.getBytes(UTF_8), token.getBytes(UTF_8));
  }
}
