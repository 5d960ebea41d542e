package org.redd.app;

import com.fasterxml.jackson.core.JsonProcessingException;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import java.util.function.Function;
import org.redd.text.BadInputException;
import org.redd.text.Json;

/** Registers requests under the token, confined to the folder, with any failure as a message. */
final class Routes {
  private static final String NOT_UNDERSTOOD = "the request was not understood. Reload the page.";

  private final RoutesConfig routes;
  private final String prefix;
  private final AppFolder folder;

  Routes(RoutesConfig routes, String prefix, AppFolder folder) {
    this.routes = routes;
    this.prefix = prefix;
    this.folder = folder;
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
      Q question = Json.read(request.body(), type);
      if (question == null) {
        throw new BadInputException(NOT_UNDERSTOOD);
      }
      return question;
    } catch (JsonProcessingException e) {
      throw new BadInputException(NOT_UNDERSTOOD, e);
    }
  }

  private Handler confined(Handler handler) {
    return request -> {
      folder.confineThisThread();
      try {
        handler.handle(request);
      } catch (HttpResponseException e) {
        boolean large = e.getStatus() == HttpStatus.CONTENT_TOO_LARGE.getCode();
        reply(
            request.status(e.getStatus()),
            FormAdvice.of(large ? Workbench.TOO_LARGE : String.valueOf(e.getMessage())));
      } catch (Exception | OutOfMemoryError | StackOverflowError e) {
        Failure failure = Failure.of(e);
        HttpStatus status =
            failure.ofInput() ? HttpStatus.BAD_REQUEST : HttpStatus.INTERNAL_SERVER_ERROR;
        reply(request.status(status), failure.advice());
      }
    };
  }
}
