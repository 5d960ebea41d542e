package org.redd.scenario.read;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redd.scenario.value.Source;
import org.redd.text.Json;

class SchemaTest {
  private static final ObjectMapper JSON =
      JsonMapper.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .build();
  private static final JsonSchema SCHEMA =
      JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7).getSchema(Schema.json());

  static Stream<String> bundled() {
    return Stream.concat(Catalogue.scenarios().stream(), Catalogue.studies().stream());
  }

  @Test
  void theSchemaAndTheKeyReferenceAreUpToDate() throws IOException {
    assertCurrent(Path.of("parameters/scenario.schema.json"), Json.indented(Schema.json()));
    assertCurrent(Path.of("docs/scenario-keys.md"), KeyReference.markdown());
  }

  @ParameterizedTest
  @MethodSource("bundled")
  void aBundledScenarioMeetsTheSchemaAndSourcesEveryValue(String name) throws IOException {
    assertThat(SCHEMA.validate(JSON.readTree(Catalogue.find(name).orElseThrow().bytes())))
        .isEmpty();
    Scenario scenario = ScenarioReader.read(name);
    assertThat(scenario.unusedLevers()).isEmpty();
    assertThat(scenario.synopsis().assumptions())
        .noneMatch(value -> value.source().kind() == Source.Kind.UNSTATED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'outlet':{'adultSurvival':15}",
        "'outlet':{'adultSurvivl':0.9}",
        "'ocean':{'ceiling':{'limit':-1}}"
      })
  void theSchemaCatchesSlips(String keys) throws IOException {
    String file = "{'formatVersion':1,'stocks':{'A':{" + keys + "}}}";
    assertThat(SCHEMA.validate(JSON.readTree(file.replace('\'', '"')))).isNotEmpty();
  }

  private static void assertCurrent(Path file, String text) throws IOException {
    if (System.getProperty("regenerate") != null) {
      Files.writeString(file, text);
    }
    assertThat(Files.readString(file).equals(text))
        .as("%s is current; if not, run mvn test -Dtest=SchemaTest -Dregenerate", file)
        .isTrue();
  }
}
