package org.redd.scenario;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.redd.table.Table;

/** A scenario as read from its files. Changing a lever gives a new one. */
public final class Scenario {
  static final String LEVERS = "levers";
  static final String DEFAULT = "default";

  private final String name;
  private final Node.Fields root;
  private final Node.Fields asRead;
  private final Map<String, Table> tables;

  Scenario(String name, Node.Fields root, Map<String, Table> tables) {
    this(name, root, root, tables);
  }

  private Scenario(String name, Node.Fields root, Node.Fields asRead, Map<String, Table> tables) {
    this.name = name;
    this.root = root;
    this.asRead = asRead;
    this.tables = tables;
  }

  public String name() {
    return name;
  }

  /**
   * This scenario with a lever or a dotted path changed.
   *
   * @param origin what to blame in messages, such as the option as typed
   */
  public Scenario with(String target, String value, String origin) {
    return new Scenario(name, Settings.apply(root, target, value, origin), asRead, tables);
  }

  /** As {@code --set target=value}. */
  public Scenario with(String target, String value) {
    return with(target, value, "--set " + target + "=" + value);
  }

  /** This scenario with {@code --vary target=values} added to its study. */
  public Scenario varying(String target, String values) {
    return new Scenario(name, Study.withAxis(root, target, values), asRead, tables);
  }

  /** The levers that it varies; none unless it is a study. */
  public Study study() {
    return Study.of(root.object(Study.KEY));
  }

  /** Puts the levers in and checks every key and value. */
  public Model model() {
    return bind(new Binder(levers(root), tables));
  }

  /** The scenario in words. */
  public Synopsis synopsis() {
    Map<String, Lever> levers = levers(root);
    Map<String, Lever> defaults = levers(asRead);
    Binder binder = new Binder(levers, tables);
    Model model = bind(binder);
    List<LeverSetting> settings = new ArrayList<>();
    levers.forEach(
        (key, lever) ->
            settings.add(
                new LeverSetting(
                    key,
                    Lever.text(lever.value()),
                    Lever.text(defaults.getOrDefault(key, lever).value()),
                    lever.allowed(),
                    lever.unit(),
                    lever.meaning(),
                    lever.value().source())));
    List<Assumption> biology =
        binder.assumptions().stream()
            .filter(
                value ->
                    value.path().contains(".") && !value.path().matches("(metrics|years)\\..*"))
            .toList();
    YearSpan years = model.years().reported();
    return new Synopsis(
        name,
        model.title().isEmpty() ? name : model.title(),
        model.description(),
        years.first(),
        years.last(),
        Stream.concat(binder.cautions().stream(), model.caveats().stream()).toList(),
        model.references(),
        settings,
        biology);
  }

  /**
   * What is allowed but looks like a slip, which the synopsis has among its caveats, and how tables
   * were read.
   */
  public List<String> cautions() {
    Binder binder = new Binder(levers(root), tables);
    bind(binder);
    Stream<String> reading =
        tables.values().stream()
            .flatMap(table -> table.notes().stream().map(note -> table.name() + ": " + note));
    return Stream.concat(binder.cautions().stream(), reading).toList();
  }

  /** The levers that nothing refers to. */
  public List<String> unusedLevers() {
    return root.object(LEVERS).fields().keySet().stream()
        .filter(lever -> !refersTo(root, lever))
        .toList();
  }

  /** One file that needs no other: everything extended is merged in, and so are the tables. */
  public ObjectNode toJson() {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put(ScenarioReader.VERSION_KEY, ScenarioReader.FORMAT_VERSION)
        .put(ScenarioReader.NAME, name);
    json.setAll((ObjectNode) Sources.toJson(root));
    return tables.isEmpty() ? json : json.set(DataTables.DATA, DataTables.toJson(tables));
  }

  static boolean refersTo(Node.Fields root, String lever) {
    Pattern reference = Pattern.compile("\\$" + Pattern.quote(lever) + "(?!\\w)");
    return root.with(LEVERS, null)
        .scalars()
        .anyMatch(value -> reference.matcher(value.json().asText()).find());
  }

  private Model bind(Binder binder) {
    List<String> known = new ArrayList<>(Keys.names(Model.class));
    known.addAll(List.of(LEVERS, Study.KEY, ScenarioReader.EXTEND, DataTables.DATA));
    Binder.refuseUnknownKeys(root, new Place(root.origin(), ""), known);
    return binder.bind(Model.class, root.with(LEVERS, null).with(Study.KEY, null), "");
  }

  private static Map<String, Lever> levers(Node.Fields root) {
    Binder binder = new Binder(Map.of(), Map.of());
    Map<String, Lever> levers = new LinkedHashMap<>();
    root.object(LEVERS)
        .fields()
        .forEach(
            (name, node) -> {
              if (!name.matches("[A-Za-z]\\w*")) {
                throw new Place(node.origin(), LEVERS)
                    .error(
                        "\""
                            + name
                            + "\" cannot name a lever. Use letters and digits, as in harvestRate.");
              }
              levers.put(name, binder.bind(Lever.class, node, LEVERS + "." + name));
            });
    return levers;
  }
}
