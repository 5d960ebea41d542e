package org.redd.app;

import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.util.JavalinBindException;
import java.nio.file.Path;
import java.util.List;
import org.redd.text.BadInputException;

/** A running workbench. It listens on the loopback address only. */
public final class Workbench implements AutoCloseable {
  private static final String LOOPBACK = "127.0.0.1";
  private static final long MOST_REQUEST_BYTES = 16 << 20;

  private final RequestGuard guard = new RequestGuard();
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
            new StockList(files),
            new ExploreEndpoints(files),
            new EditForms(files),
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

  @Override
  public void close() {
    parts.forEach(Endpoints::close);
    server.stop();
  }

  private void configure(JavalinConfig config, AppFolder files) {
    config.startup.showJavalinBanner = false;
    config.startup.showOldJavalinVersionWarning = false;
    config.startup.startupWatcherEnabled = false;
    config.http.maxRequestSize = MOST_REQUEST_BYTES;
    config.routes.before(guard::check);
    config.routes.get("/", request -> PageFiles.index(request, guard.token()));
    Routes routes = new Routes(config.routes, "/" + guard.token() + "/", files);
    parts.forEach(part -> part.addTo(routes));
  }
}
