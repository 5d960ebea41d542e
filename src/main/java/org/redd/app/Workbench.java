package org.redd.app;

import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import io.javalin.util.JavalinBindException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.redd.text.BadInputException;

/** A running workbench. It listens on the loopback address only. */
public final class Workbench implements AutoCloseable {
  private static final String LOOPBACK = "127.0.0.1";
  private static final long MOST_REQUEST_BYTES = 16 << 20;
  static final String TOO_LARGE =
      "That is more than %s MB, the most that the workbench takes at once."
          .formatted(MOST_REQUEST_BYTES >> 20);

  private final RequestGuard guard = new RequestGuard();
  private final CountDownLatch quit = new CountDownLatch(1);
  private final List<Endpoints> parts;
  private final Javalin server;

  /**
   * Starts serving.
   *
   * @param folder the only folder that it reads and writes
   * @param port 0 for any that is free
   */
  public Workbench(Path folder, int port) {
    AppFolder files = new AppFolder(folder);
    JobRunner jobs = new JobRunner(files);
    parts =
        List.of(
            // One line for each part of the page.
            jobs,
            new Analyses(jobs),
            new Replays(jobs),
            new StockList(files),
            new TableUploads(files),
            new TableFitting(jobs),
            new ExploreEndpoints(),
            new EditForms(files),
            new Saving(files, jobs),
            new PageFiles());
    server = Javalin.create(config -> configure(config, files));
    try {
      server.start(LOOPBACK, port);
    } catch (JavalinBindException e) {
      throw new BadInputException(
          "port %s is in use, or not allowed. Give another --port, or leave it out."
              .formatted(port),
          e);
    }
  }

  /** The page's address, with its token. */
  public String address() {
    return "http://%s:%s/?token=%s".formatted(LOOPBACK, server.port(), guard.token());
  }

  Javalin server() {
    return server;
  }

  /** Waits until the user quits from the page. */
  public void awaitQuit() throws InterruptedException {
    quit.await();
  }

  @Override
  public synchronized void close() {
    parts.forEach(Endpoints::close);
    server.stop();
  }

  private void quit(Context request) throws IOException {
    // The answer is sent before the server stops.
    request.status(HttpStatus.NO_CONTENT).res().flushBuffer();
    quit.countDown();
  }

  private void configure(JavalinConfig config, AppFolder files) {
    config.startup.showJavalinBanner = false;
    config.startup.showOldJavalinVersionWarning = false;
    config.startup.startupWatcherEnabled = false;
    config.http.maxRequestSize = MOST_REQUEST_BYTES;
    config.routes.before(guard::check);
    config.routes.get("/", request -> PageFiles.index(request, guard.token(), files));
    Routes routes = new Routes(config.routes, "/" + guard.token() + "/", files);
    routes.post("quit", this::quit);
    parts.forEach(part -> part.addTo(routes));
  }
}
