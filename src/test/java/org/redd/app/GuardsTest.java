package org.redd.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.javalin.router.Endpoint;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redd.scenario.read.MapFile;
import org.redd.scenario.read.ScenarioReader;
import org.redd.table.FilesRead;
import org.redd.text.Json;

/** The workbench answers only its own page, and keeps to its folder. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "Making links there needs special rights")
class GuardsTest {
  private static final String SCENARIO = "{\"formatVersion\": 1, \"extend\": \"sakinaw\"%s}";

  @TempDir static Path home;
  private static Path folder;
  private static Workbench workbench;
  private static WorkbenchClient client;

  @BeforeAll
  static void start() throws IOException {
    folder = Files.createDirectory(home.toRealPath().resolve("work"));
    Path outside = Files.createDirectory(folder.resolveSibling("work-not"));
    Files.writeString(outside.resolve("real.json"), SCENARIO.formatted(""));
    Files.createSymbolicLink(folder.resolve("linked"), outside);
    Files.createSymbolicLink(folder.resolve("real.json"), outside.resolve("real.json"));
    Files.createSymbolicLink(folder.resolve("gone.json"), outside.resolve("gone.json"));
    workbench = new Workbench(folder, 0);
    client = WorkbenchClient.of(workbench.address());
  }

  @AfterAll
  static void stop() {
    workbench.close();
  }

  @Test
  void itListensOnTheLoopbackAddressOnly() throws IOException {
    var connectors = workbench.server().jettyServer().server().getConnectors();
    assertThat(connectors).hasSize(1);
    var bound = ((ServerSocketChannel) connectors[0].getTransport()).getLocalAddress();
    assertThat(((InetSocketAddress) bound).getAddress().isLoopbackAddress()).isTrue();
  }

  static Stream<String> routes() {
    return workbench.server().unsafe.internalRouter.allHttpHandlers().stream()
        .<Endpoint>map(parsed -> parsed.endpoint)
        .filter(route -> route.method.isHttpMethod())
        .map(route -> route.method.name() + " " + route.path.replaceAll("[{<]\\w+[}>]", "x"))
        .map(route -> route.replace(client.token(), "TOKEN"));
  }

  @ParameterizedTest
  @MethodSource("routes")
  void everyRouteNeedsTheTokenAndTheWorkbenchsOwnHostAndOrigin(String route) {
    String right = route.replace("TOKEN", client.token()) + "?token=" + client.token();
    String wrong = "0".repeat(32);
    assertThat(
            List.of(
                client.send(route.replace("/TOKEN", ""), "", client.host()),
                client.send(route.replace("TOKEN", wrong) + "?token=" + wrong, "", client.host()),
                client.send(right, "", "Host: other.invalid:" + client.port()),
                client.send(right, "", "Host: 127.0.0.1"),
                client.send(right, "", client.host(), "Origin: http://other.invalid"),
                client.send(right, "", client.host(), "Origin: http://127.0.0.1"),
                client.send(right, "", client.host(), "Origin: null")))
        .allSatisfy(
            reply -> {
              assertThat(reply.status()).isEqualTo(403);
              assertThat(reply.body()).doesNotContain(client.token());
            });
  }

  @Test
  void itsOwnPageIsLetIn() {
    String origin = "Origin: http://127.0.0.1:" + client.port();
    var reply = client.send("GET /?token=" + client.token(), "", client.host(), origin);
    assertThat(reply.status()).isEqualTo(200);
    assertThat(reply.body()).contains("Redd workbench");
  }

  /** Each names the file real.json, which exists, or gone.json, which does not. */
  static Stream<String> waysOut() {
    return Stream.of(
        "../work-not/%s.json",
        "../work-not/%s",
        "absent/../../work-not/%s.json",
        folder.resolveSibling("work-not") + "/%s.json",
        "linked/%s.json",
        "%s.json");
  }

  @ParameterizedTest
  @MethodSource("waysOut")
  void aFileOutsideIsRefusedAlikeWhetherOrNotItExists(String way) throws IOException {
    List<String> real = refusals(way.formatted("real"));
    assertThat(real).allMatch(message -> message.contains("is outside the workbench's folder"));
    assertThat(refusals(way.formatted("gone")))
        .isEqualTo(real.stream().map(message -> message.replace("real", "gone")).toList());
  }

  /** Of each place in which a draft or a scenario can name a file. */
  private static List<String> refusals(String name) throws IOException {
    String table = "{\"table\": \"%s\", \"column\": \"x\"}".formatted(name);
    Map<String, String> files =
        Map.of(
            "extends.json",
            SCENARIO.formatted("").replace("sakinaw", name),
            "table.json",
            SCENARIO.formatted(", \"levers\": {\"exploitation\": " + table + "}"),
            "data.json",
            SCENARIO.formatted(", \"data\": {\"x\": {\"file\": \"" + name + "\"}}"),
            "entries.json",
            SCENARIO.formatted(", \"stocks\": {\"fromTable\": \"" + name + "\"}"),
            "run.json",
            "{\"formatVersion\": 1, \"seed\": 1, \"options\": {\"trials\": 1}, \"scenario\": {\"extend\": \"%s\"}}"
                .formatted(name));
    for (var file : files.entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
    Stream<Draft> drafts =
        Stream.concat(
            files.keySet().stream().sorted().map(file -> Draft.of(file, null)),
            Stream.of(Draft.of(name, null), sakinaw("exploitation", table)));
    return drafts.map(draft -> client.call("save/copy", draft).refusal()).toList();
  }

  @ParameterizedTest
  @MethodSource("waysOut")
  void aMapOutsideIsNotCopiedIntoAResult(String way) throws IOException {
    String map = ", \"map\": \"%s\"".formatted(way.formatted("real"));
    Files.writeString(folder.resolve("mapped.json"), SCENARIO.formatted(map));
    FilesRead.beginInside(folder);
    try {
      assertThat(MapFile.ifReadable(ScenarioReader.read("mapped"))).isEmpty();
    } finally {
      FilesRead.begin();
    }
  }

  @ParameterizedTest
  @MethodSource("waysOut")
  void aMapOrATableOutsideIsRefusedByThePagesThatReadThem(String way) {
    for (String name : List.of(way.formatted("real"), way.formatted("gone"))) {
      var wanted = new Replays.Wanted(sakinaw("map", name), "1", null, "2005", false);
      String table = "{\"file\": \"%s\", \"missing\": []}".formatted(name);
      String refusal = "is outside the workbench's folder";
      assertThat(client.post("table/fit", table).refusal()).contains(refusal);
      assertThat(failureOf(client.call("watch/start", wanted))).contains(refusal);
    }
  }

  private static String failureOf(WorkbenchClient.Reply started) {
    JsonNode job = started.accepted();
    while (job.path("state").asText().equals("RUNNING")) {
      job = client.call("jobs/status", new JobRunner.Named(job.get("id").asText())).accepted();
    }
    return job.path("failure").asText();
  }

  @Test
  void theListOfStocksLeavesOutLinksThatLeadOutside() {
    assertThat(client.get("stocks").accepted().get("own").toString()).doesNotContain("real.json");
  }

  @ParameterizedTest
  @ValueSource(strings = {"../work-not/new", "linked/new", "real", "gone", ".hidden", " ", "run"})
  void nothingIsSavedOutsideOrUnderAnUnsafeName(String name) {
    Saving.SaveAs request = new Saving.SaveAs(sakinaw("capacity", "400"), name, true);
    assertThat(client.call("save/file", request).refusal()).containsPattern("outside|name");
    assertThat(folder.resolveSibling("work-not").toFile().list()).containsExactly("real.json");
    assertThat(folder.resolve("real.json")).hasContent(SCENARIO.formatted(""));
  }

  @Test
  void namesStartFromTheFolderInFilesAndMessages() throws IOException {
    Files.writeString(folder.resolve("rates.csv"), "year,x\n1990,0.123\n");
    String table = "{\"table\": \"%s\", \"column\": \"x\", \"otherwise\": 0}";
    assertThat(
            client
                .call("save/copy", sakinaw("exploitation", table.formatted("rates.csv")))
                .accepted()
                .toString())
        .contains("0.123");
    assertThat(
            client.call("save/copy", sakinaw("exploitation", table.formatted("pom.xml"))).refusal())
        .contains("there is no table pom.xml");
    Files.writeString(folder.resolve("bad.json"), SCENARIO.formatted(", \"trails\": 3"));
    assertThat(client.call("save/copy", Draft.of("bad", null)).refusal())
        .startsWith("bad.json, line 1");
  }

  @Test
  void aDraftIsCheckedAsTheCommandsCheckTheirFlags() {
    assertThat(client.call("save/copy", sakinaw("capacity", "1,000")).refusal())
        .contains("without commas");
    assertThat(client.call("save/copy", Draft.of("sakinaw", "1.5")).refusal())
        .contains("whole number");
    assertThat(client.call("save/run", new Draft("sakinaw", Map.of(), "0", null, null)).refusal())
        .contains("whole number");
    assertThat(
            client.call("save/run", new Draft("sakinaw", Map.of(), "100001", null, null)).refusal())
        .contains("at most 100,000 trials");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "null", "{}", "[", "{\"scenario\": \"sakinaw\", \"set\": {\"x\": null}}"})
  void aDamagedRequestGetsAMessage(String body) {
    assertThat(client.post("save/copy", body).refusal()).contains("not understood");
  }

  @Test
  void aFaultGetsAMessageWithNoStackTrace() {
    var reply = client.post("save/file", "{}");
    assertThat(reply.status()).isEqualTo(500);
    assertThat(reply.json().path("message").asText())
        .startsWith("This is a fault in Redd")
        .hasLineCount(1);
  }

  @Test
  void aRequestOfUnstatedLengthIsCutOffAtTheLimit() throws Exception {
    URI address = URI.create(workbench.address()).resolve(client.token() + "/save/copy");
    HttpRequest request =
        HttpRequest.newBuilder(address)
            .version(HttpClient.Version.HTTP_1_1)
            .POST(
                HttpRequest.BodyPublishers.ofInputStream(
                    () -> new ByteArrayInputStream(new byte[(16 << 20) + 1])))
            .build();
    var reply = HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
    assertThat(reply.statusCode()).isEqualTo(413);
    assertThat(Json.tree(reply.body()).path("message").asText()).contains("more than 16 MB");
  }

  private static Draft sakinaw(String target, String value) {
    return new Draft("sakinaw", Map.of(target, value), null, null, null);
  }
}
