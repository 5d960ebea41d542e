package org.redd.report.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static org.redd.report.output.ResultFolder.RUN_JSON;
import static org.redd.report.output.ResultKind.COMPARE;
import static org.redd.report.output.ResultKind.FIT;
import static org.redd.report.output.ResultKind.HABITAT;
import static org.redd.report.output.ResultKind.REPRODUCE;
import static org.redd.report.output.ResultKind.RUN;
import static org.redd.report.output.ResultKind.SENSITIVITY;
import static org.redd.report.output.ResultKind.SWEEP;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Recognises the files of a result that has no manifest, as the first release wrote them. A file
 * must be one that run.json calls for, begin as Redd began it, and be no newer than the report. The
 * patterns describe that release, so they do not change when a table gains a column.
 */
final class UnlistedResult {
  private static final int HEAD_BYTES = 1 << 16;

  /** The report is written last. This allows for a folder that was copied a file at a time. */
  private static final Duration COPYING = Duration.ofMinutes(10);

  private static final Pattern COMMAND =
      Pattern.compile(
          "\\{\n  \"formatVersion\": 1,\n  \"version\": \".*\",\n  \"command\": \"(\\w+)\",\n");
  private static final String LEVERS = "(.*,)?";
  private static final String METRIC = "unit,metric,estimate,lower,upper";
  private static final String PAGE = "(?s)<!DOCTYPE html>\n<html lang=\"en\">\n.* Redd%s</title>";

  /** 1280 by 720, and the first colours of the picture's palette. */
  private static final String GIF =
      "GIF89a\\x00\\x05\\xd0\\x02\\xf7\\x00{5}\\xff{3}\\xc6\\xc9\\xcb\\x8e\\x93\\x98";

  /**
   * @param header the file's first line
   * @param option what run.json holds if the file was asked for
   */
  private record Sign(ResultKind kind, String file, String header, String option) {
    Sign(ResultKind kind, String file, String header) {
      this(kind, file, header, "");
    }
  }

  private static final List<Sign> SIGNS =
      List.of(
          new Sign(RUN, "summary.csv", METRIC),
          new Sign(RUN, "years.csv", "unit,year,quantity,mean,p05,p20,p50,p80,p95"),
          new Sign(RUN, "trials.csv", "trial,unit,metric,value"),
          new Sign(RUN, "tradeoff.csv", LEVERS + "this_run," + METRIC),
          new Sign(
              RUN,
              "ledger.csv",
              "trial,unit,year,stage,stock_type,opening,added,died,caught,removed,moved_on,closing",
              "\n    \"ledger\": true"),
          new Sign(
              RUN,
              "fish.csv",
              "trial,fish,mother,father,sex,stock_type,time,event,place",
              "\n    \"trace\":"),
          new Sign(RUN, "pedigree.csv", "id,dam,sire", "\n    \"(trace|pedigree)\":"),
          new Sign(
              RUN,
              "observed.csv",
              "unit,year,quantity,observed,p05,p20,p50,p80,p95,middle60,middle90",
              "\n  \"observed\":"),
          new Sign(SWEEP, "sweep.csv", LEVERS + METRIC),
          new Sign(SWEEP, "weighted.csv", LEVERS + METRIC),
          new Sign(SWEEP, "decisions.csv", LEVERS + METRIC + ",better,rank,target"),
          new Sign(
              SWEEP, "prescriptions.csv", LEVERS + "unit,metric,met,too_close,missed,no_value"),
          new Sign(SENSITIVITY, "sweep.csv", LEVERS + METRIC),
          new Sign(
              SENSITIVITY,
              "sensitivity.csv",
              "unit,metric,rank,lever,variance_share,prcc,lower,upper"),
          new Sign(HABITAT, "critical.csv", LEVERS + "capacity,spawner_capacity,lower,upper"),
          new Sign(
              HABITAT, "capacities.csv", LEVERS + "capacity,spawner_capacity,trials," + METRIC),
          new Sign(
              HABITAT, "sets.csv", LEVERS + "set,cost,kept,restored,actions,verdict," + METRIC),
          new Sign(
              HABITAT,
              "losses.csv",
              LEVERS + "beach,verdict," + METRIC + ",baseline,change,change_lower,change_upper"),
          new Sign(COMPARE, "compare.csv", LEVERS + "resolution," + METRIC),
          new Sign(
              COMPARE,
              "differences.csv",
              LEVERS + "resolution,minus,unit,metric,difference,lower,upper"),
          new Sign(COMPARE, "risk.csv", LEVERS + "unit,metric,source,added,.*,cumulative_upper"),
          new Sign(COMPARE, "variance.csv", LEVERS + "unit,metric,source,share,.*,variance_upper"),
          new Sign(
              COMPARE, "extinction.csv", LEVERS + "resolution,unit,year,line,.*,line_empty_upper"),
          new Sign(FIT, "fit.csv", "stock,model,quantity,estimate,median,lower,upper"),
          new Sign(FIT, "posterior.csv", "stock,model,alpha,beta,[\\w,]*sigma[\\w,]*"),
          new Sign(REPRODUCE, "reproduce.csv", "scenario,paper,case,figure,.*,seed,explanation"),
          new Sign(REPRODUCE, "validation.md", "# Validation\n\n\\*\\*Redd agrees with .*"));

  private UnlistedResult() {}

  static List<String> files(Path folder) throws IOException {
    List<String> files = new ArrayList<>();
    if (begins(folder.resolve("replay.html"), PAGE.formatted(" replay"))) {
      files.add("replay.html");
      if (begins(folder.resolve("replay.gif"), GIF)) {
        files.add("replay.gif");
      }
    }
    Optional<ResultKind> recorded = recordedKind(folder);
    // A sweep that was killed as it published has no run.json, and neither had `reproduce`.
    boolean sweeping = folder.resolve(ResultFolder.CHECKPOINT).toFile().length() > 0;
    List<ResultKind> kinds =
        recorded.map(List::of).orElse(sweeping ? List.of(SWEEP, REPRODUCE) : List.of(REPRODUCE));
    String options = head(folder.resolve(RUN_JSON)).split("\n  \"scenario\":", 2)[0];
    Path report = folder.resolve("report.html");
    boolean reported = begins(report, PAGE.formatted(""));
    List<String> tables = new ArrayList<>();
    for (Sign sign : SIGNS) {
      Path file = folder.resolve(sign.file());
      if (kinds.contains(sign.kind())
          && Pattern.compile(sign.option()).matcher(options).find()
          && begins(file, "(?d)" + sign.header() + "\n")
          && !(reported && isNewer(file, report))) {
        tables.add(sign.file());
      }
    }
    if (reported && (recorded.isPresent() || !tables.isEmpty())) {
      files.add("report.html");
    }
    if (recorded.isPresent() && !(reported && isNewer(folder.resolve(RUN_JSON), report))) {
      files.add(RUN_JSON);
    }
    files.addAll(tables);
    return files;
  }

  /** The kind of result that a folder's run.json records, if Redd laid that file out. */
  static Optional<ResultKind> recordedKind(Path folder) throws IOException {
    Matcher command = COMMAND.matcher(head(folder.resolve(RUN_JSON)));
    return command.lookingAt() ? ResultKind.of(command.group(1)) : Optional.empty();
  }

  private static boolean isNewer(Path file, Path report) throws IOException {
    return Files.getLastModifiedTime(file)
        .toInstant()
        .isAfter(Files.getLastModifiedTime(report).toInstant().plus(COPYING));
  }

  private static boolean begins(Path file, String pattern) throws IOException {
    return Pattern.compile(pattern).matcher(head(file)).lookingAt();
  }

  /** A character to a byte. Empty for a link, as Redd makes none. */
  private static String head(Path file) throws IOException {
    if (!Files.isRegularFile(file, NOFOLLOW_LINKS) || !Files.isReadable(file)) {
      return "";
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(HEAD_BYTES), ISO_8859_1);
    }
  }
}
