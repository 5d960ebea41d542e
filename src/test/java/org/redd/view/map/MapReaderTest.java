package org.redd.view.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MapReaderTest {
  @Test
  void aFeatureWithNullGeometryIsPassedOverAndKeepsItsNumber(@TempDir Path folder)
      throws IOException {
    Files.writeString(
        folder.resolve("map.geojson"),
        """
        {"type": "FeatureCollection", "features": [
          {"type": "Feature", "properties": null, "geometry": null},
          {"type": "Feature", "properties": {"kind": "beach"}, "geometry": null},
          {"type": "Feature", "properties": {"kind": "lake"},
           "geometry": {"type": "Polygon", "coordinates": [[[0, 0], [1, 0], [1, 1], [0, 0]]]}}]}
        """);
    assertThat(MapReader.read("map.geojson", folder).features())
        .extracting(HabitatMap.Feature::number)
        .containsExactly(3);
  }
}
