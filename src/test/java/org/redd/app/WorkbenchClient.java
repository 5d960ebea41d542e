package org.redd.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import org.redd.text.Json;

/** Sends requests to a workbench as plain HTTP, so that a test chooses every header. */
record WorkbenchClient(int port, String token) {
  record Reply(int status, String body) {
    JsonNode json() {
      try {
        return Json.tree(body);
      } catch (IOException e) {
        throw new AssertionError(body, e);
      }
    }

    JsonNode accepted() {
      assertThat(status).as(body).isEqualTo(200);
      return json();
    }

    String refusal() {
      assertThat(status).as(body).isEqualTo(400);
      return json().path("message").asText();
    }
  }

  static WorkbenchClient of(String address) {
    URI uri = URI.create(address);
    return new WorkbenchClient(uri.getPort(), uri.getQuery().replace("token=", ""));
  }

  String host() {
    return "Host: 127.0.0.1:" + port;
  }

  Reply call(String path, Record question) {
    return post(path, Json.line(question));
  }

  Reply post(String path, String body) {
    return send("POST /" + token + "/" + path, body, host());
  }

  Reply get(String path) {
    return send("GET /" + token + "/" + path, "", host());
  }

  /** With HTTP 1.0 the reply is not in chunks, and ends when the connection does. */
  Reply send(String methodAndPath, String body, String... headers) {
    String request =
        "%s HTTP/1.0\r\n%s\r\nContent-Length: %s\r\n\r\n%s"
            .formatted(
                methodAndPath, String.join("\r\n", headers), body.getBytes(UTF_8).length, body);
    try (Socket socket = new Socket(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port)) {
      socket.getOutputStream().write(request.getBytes(UTF_8));
      String reply = new String(socket.getInputStream().readAllBytes(), UTF_8);
      return new Reply(
          Integer.parseInt(reply.substring(9, 12)), reply.substring(reply.indexOf("\r\n\r\n") + 4));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
