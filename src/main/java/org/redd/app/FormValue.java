package org.redd.app;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.json.Node;
import org.redd.scenario.value.Source;

/** A piece of a scenario for the Edit page: one value with its source, or items, or fields. */
@JsonInclude(JsonInclude.Include.NON_NULL)
record FormValue(
    @Nullable JsonNode value,
    @Nullable Source source,
    @Nullable List<FormValue> items,
    @Nullable Map<String, FormValue> fields) {

  static FormValue of(Node node) {
    if (node instanceof Node.Scalar scalar) {
      return new FormValue(scalar.json(), scalar.source(), null, null);
    }
    if (node instanceof Node.Items list) {
      return new FormValue(null, null, list.items().stream().map(FormValue::of).toList(), null);
    }
    Map<String, FormValue> fields = new LinkedHashMap<>();
    ((Node.Fields) node).forEach((key, child) -> fields.put(key, of(child)));
    return new FormValue(null, null, null, fields);
  }
}
