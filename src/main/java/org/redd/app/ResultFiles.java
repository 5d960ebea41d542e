package org.redd.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNullElse;

import io.javalin.http.Context;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.redd.app.JobStatus.Account;
import org.redd.report.output.DefaultFolders;
import org.redd.report.output.ResultFolder;
import org.redd.text.BadInputException;
import org.redd.text.Json;

/** The folders under results/, whether the workbench or a command made them, and their files. */
final class ResultFiles implements Endpoints {
  private static final String RESULTS = "results";
  private static final String ACCOUNT = ".redd-job.json";
  private static final List<String> PAGES = List.of(ResultFolder.REPORT, "replay.html");

  /**
   * A result's files.
   *
   * @param page the address of its report or replay, for a frame
   */
  record Listing(String page, List<Download> each) {}

  record Download(String name, long bytes) {}

  private final AppFolder folder;
  private final FramedPages frames = new FramedPages();

  ResultFiles(AppFolder folder) {
    this.folder = folder;
  }

  @Override
  public void addTo(Routes routes) {
    frames.addTo(routes);
    routes.get("results/{id}", this::sendZip);
    routes.get("results/{id}/{file}", this::sendFile);
  }

  /** Makes a new, empty folder, and gives its name. */
  String claim(String name) {
    try {
      return DefaultFolders.claim(folder.file(RESULTS), name).toFile().getName();
    } catch (IOException e) {
      throw new BadInputException(
          "A folder cannot be made in %s. Check that it is a folder, and that you may write there."
              .formatted(folder.file(RESULTS)),
          e);
    }
  }

  Path folder(String id) {
    Path path = folder.file(RESULTS + "/" + id);
    if (!folder.file(RESULTS).equals(path.getParent())) {
      throw missing(id);
    }
    return path;
  }

  /** Removes a folder that was claimed, with the checkpoint that a sweep leaves in it. */
  void discard(String id) {
    folder(id).resolve(ResultFolder.CHECKPOINT).toFile().delete();
    folder(id).toFile().delete();
  }

  void keep(String id, Account account) {
    try {
      Files.write(folder(id).resolve(ACCOUNT), Json.line(account).getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  JobStatus finished(String id) {
    Path page = page(folder(id)).orElseThrow(() -> missing(id));
    List<Download> files =
        files(id).stream()
            .map(Path::toFile)
            .map(f -> new Download(f.getName(), f.length()))
            .toList();
    Listing listing = new Listing(frames.addressOf(page), files);
    return new JobStatus(id, JobStatus.State.DONE, account(id, page), null, null, listing);
  }

  List<JobStatus> all() {
    return entries(folder.file(RESULTS))
        .filter(path -> Files.isDirectory(path, NOFOLLOW_LINKS) && page(path).isPresent())
        .map(path -> finished(path.toFile().getName()))
        .toList();
  }

  /** A command's result has none, and one older than its page is of a result since replaced. */
  private static Account account(String id, Path page) {
    Path file = page.resolveSibling(ACCOUNT);
    long written = page.toFile().lastModified();
    try {
      if (Files.isRegularFile(file, NOFOLLOW_LINKS) && file.toFile().lastModified() >= written) {
        return Json.read(Files.readString(file), Account.class);
      }
    } catch (IOException damaged) {
      // The result is shown without it.
    }
    String kind = page.endsWith(ResultFolder.REPORT) ? "" : "replay";
    return new Account(kind, id, "", written, List.of(), List.of());
  }

  private static Optional<Path> page(Path result) {
    return PAGES.stream()
        .map(result::resolve)
        .filter(file -> Files.isRegularFile(file, NOFOLLOW_LINKS))
        .findFirst();
  }

  private List<Path> files(String id) {
    return entries(folder(id)).filter(file -> Files.isRegularFile(file, NOFOLLOW_LINKS)).toList();
  }

  private static Stream<Path> entries(Path parent) {
    return Stream.of(requireNonNullElse(parent.toFile().list(), new String[0]))
        .filter(name -> !name.startsWith("."))
        .sorted()
        .map(parent::resolve);
  }

  private void sendFile(Context request) throws IOException {
    String name = request.pathParam("file");
    Path file =
        files(request.pathParam("id")).stream()
            .filter(each -> each.toFile().getName().equals(name))
            .findFirst()
            .orElseThrow(() -> missing(request.pathParam("id") + "/" + name));
    Files.copy(file, attachment(request, name));
  }

  private void sendZip(Context request) throws IOException {
    String id = request.pathParam("id");
    List<Path> files = files(id);
    if (files.isEmpty()) {
      throw missing(id);
    }
    try (ZipOutputStream zip = new ZipOutputStream(attachment(request, id + ".zip"))) {
      for (Path file : files) {
        zip.putNextEntry(new ZipEntry(id + "/" + file.getFileName()));
        Files.copy(file, zip);
      }
    }
  }

  /** Never shown in place, where a page's scripts could read the token in its address. */
  private static OutputStream attachment(Context request, String name) {
    String encoded = URLEncoder.encode(name, UTF_8).replace("+", "%20");
    return request
        .contentType("application/octet-stream")
        .header("Content-Disposition", "attachment; filename*=UTF-8''" + encoded)
        .outputStream();
  }

  private static BadInputException missing(String name) {
    return new BadInputException("%s/%s is no longer in the folder.".formatted(RESULTS, name));
  }
}
