package org.redd.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class RepeatCommandTest {
  /** What a real shell makes of a command. */
  static List<String> argumentsOf(String command) throws IOException {
    Process shell =
        new ProcessBuilder("sh", "-c", "redd() { printf '%s\\0' \"$@\"; }; " + command).start();
    return List.of(new String(shell.getInputStream().readAllBytes(), UTF_8).split("\0", 0));
  }

  @Test
  void plainWordsAreNotQuoted() {
    Draft draft = new Draft("sakinaw", Map.of("exploitation", "0.2"), "50", null, "cohort");
    RepeatCommand command = RepeatCommand.of("run", draft);
    assertThat(List.of(command.forPosix(), command.forWindows()))
        .containsOnly("redd run sakinaw --set exploitation=0.2 --trials 50 --resolution cohort");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aShellReadsBackEveryArgument() throws IOException {
    RepeatCommand command =
        RepeatCommand.of("run", "-Ann's creek.json")
            .withEach("--set", List.of("rate={\"2010\": 0.1, \"2011\": 0.2}", "a=$HOME * ~ \\ #"));
    assertThat(argumentsOf(command.forPosix()))
        .isEqualTo(command.arguments())
        .contains("./-Ann's creek.json");
  }

  @Test
  void windowsGetsDoubleQuotes() {
    RepeatCommand command =
        RepeatCommand.of("run", "my creek\\").withEach("--set", List.of("a={\"b\": 1}", "c=5%&d"));
    assertThat(command.forWindows())
        .isEqualTo("redd run \"my creek\\\\\" --set \"a={\"\"b\"\": 1}\" --set \"c=5\"^%\"&d\"");
  }
}
