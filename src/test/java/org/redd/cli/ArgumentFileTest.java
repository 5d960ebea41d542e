package org.redd.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArgumentFileTest {
  @TempDir Path folder;
  private final ByteArrayOutputStream said = new ByteArrayOutputStream();

  @Test
  void anArgumentArrivesAndIsQuotedBackUnchanged() throws IOException {
    String setting = "rivière \"50%\" & ^";
    Path file = folder.resolve("arguments");
    Files.writeString(file, String.join("\0", "check", "sakinaw", "--set", setting, ""));

    assertThat(ArgumentFile.run(file.toString(), said, said)).isEqualTo(2);
    assertThat(said.toString(UTF_8)).contains("--set " + setting + ": write a name");
  }

  @Test
  void aMissingFileIsBadInput() {
    assertThat(ArgumentFile.run(folder.resolve("none").toString(), said, said)).isEqualTo(2);
    assertThat(said.toString(UTF_8)).contains(ArgumentFile.VARIABLE, "Unset it");
  }
}
