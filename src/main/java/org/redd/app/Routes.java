package org.redd.app;

import com.fasterxml.jackson.core.JsonProcessingException;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HttpStatus;
import java.util.function.Function;
import org.redd.text.BadInputException;
import org.redd.text.Json;

/** Registers requests under the token, confined to the folder, with bad input as a message. */
final class Routes {
  /** What the page is told when its input is refused. */
  record Refusal(String message) {}

  private final RoutesConfig routes;
  private final String prefix;
  private final AppFolder folder;

  Routes(RoutesConfig routes, String prefix, AppFolder folder) {
    this.routes = routes;
    this.prefix = prefix;
    this.folder = folder;
    routes.exception(
        BadInputException.class,
        (e, request) ->
            reply(
                request.status(HttpStatus.BAD_REQUEST),
                new Refusal(String.valueOf(e.getMessage()))));
  }

  /** A request that changes nothing. Its path may have Javalin's parameters. */
  void get(String path, Handler handler) {
    routes.get(prefix + path, confined(handler));
  }

  /** For {@link FramedPages} alone, which checks a secret of its own. */
  void getWithoutToken(String path, Handler handler) {
    routes.get(path, confined(handler));
  }

  void post(String path, Handler handler) {
    routes.post(prefix + path, confined(handler));
  }

  /** A request whose question and answer are both records, sent as JSON. */
  <Q extends Record> void call(String path, Class<Q> question, Function<Q, Record> answer) {
    post(path, request -> reply(request, answer.apply(read(request, question))));
  }

  static void reply(Context request, Record answer) {
    request.contentType("application/json; charset=utf-8").result(Json.inScript(answer));
  }

  static <Q> Q read(Context request, Class<Q> type) {
    try {
      return Json.read(request.body(), type);
    } catch (JsonProcessingException e) {
      throw new BadInputException("the request was not understood. Reload the page.", e);
    }
  }

  private Handler confined(Handler handler) {
    return request -> {
      folder.confineThisThread();
      handler.handle(request);
    };
  }
}
