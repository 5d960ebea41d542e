package org.redd.scenario.read;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.Model;
import org.redd.scenario.json.Assumption;
import org.redd.scenario.json.Binder;
import org.redd.scenario.json.Lever;
import org.redd.scenario.json.Node;
import org.redd.scenario.json.Sources;
import org.redd.scenario.json.Values;
import org.redd.scenario.study.Study;
import org.redd.scenario.value.Keys;
import org.redd.scenario.value.Place;
import org.redd.scenario.value.Source;
import org.redd.scenario.value.YearSpan;
import org.redd.table.Table;

/** A scenario as read from its files. Changing a lever gives a new one. */
public final class Scenario {
  static final String LEVERS = "levers";
  static final String DEFAULT = "default";
  private static final Pattern LEVER_NAME = Pattern.compile("[A-Za-z]\\w*");

  private final String name;
  private final Node.Fields root;
  private final Node.Fields asRead;
  private final Map<String, Table> tables;
  private final List<Change> changes;
  private volatile @Nullable List<String> valueCautions;
  private volatile @Nullable Scenario withoutStudy;

  Scenario(String name, Node.Fields root, Map<String, Table> tables, List<Change> changes) {
    this(name, root, root, tables, changes);
  }

  private Scenario(
      String name,
      Node.Fields root,
      Node.Fields asRead,
      Map<String, Table> tables,
      List<Change> changes) {
    this.name = name;
    this.root = root;
    this.asRead = asRead;
    this.tables = tables;
    this.changes = changes;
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
    Change change = Change.of(root, target, value, origin, Change.Kind.DERIVED);
    return with(change, change.tablesAddedTo(tables));
  }

  /** As {@code --set target=value}. */
  public Scenario with(String target, String value) {
    Change change =
        Change.of(root, target, value, "--set " + target + "=" + value, Change.Kind.SET);
    return with(change, change.tablesAddedTo(tables));
  }

  /** As one cell of a sweep has it. It opens no table, since run.json would not hold it. */
  Scenario varied(String target, String value, String origin) {
    return with(Change.of(root, target, value, origin, Change.Kind.VARIED), tables);
  }

  private Scenario with(Change typed, Map<String, Table> known) {
    Change change = typed.expanded(known);
    List<Change> all = Stream.concat(changes.stream(), Stream.of(change)).toList();
    return new Scenario(name, Settings.apply(root, change), asRead, known, all);
  }

  /** What every cell of its study starts from. */
  Scenario withoutStudy() {
    Scenario plain = withoutStudy;
    if (plain == null) {
      plain =
          new Scenario(name, RateLevers.trim(root).with(Study.KEY, null), asRead, tables, changes);
      withoutStudy = plain;
    }
    return plain;
  }

  /** This scenario with {@code --vary target=values} added to its study. */
  public Scenario varying(String target, String values) {
    return new Scenario(name, Study.withAxis(root, target, values), asRead, tables, changes);
  }

  /** The scenario of one cell of its study. */
  public Scenario cell(Study study, int index) {
    Scenario scenario = withoutStudy();
    List<Study.Level> levels = study.cell(index);
    for (int i = 0; i < levels.size(); i++) {
      String origin = study.axes().get(i).origin();
      for (Map.Entry<String, String> setting : levels.get(i).settings().entrySet()) {
        scenario = scenario.varied(setting.getKey(), setting.getValue(), origin);
      }
    }
    return scenario;
  }

  /** The levers that it varies; none unless it is a study. */
  public Study study() {
    return Study.of(root.object(Study.KEY));
  }

  /** Puts the levers in and checks every key and value. */
  public Model model() {
    return bind(new Binder(levers(root), tables));
  }

  /** Each lever and the value that it has. */
  public List<LeverSetting> levers() {
    Map<String, Lever> defaults = levers(asRead);
    List<LeverSetting> settings = new ArrayList<>();
    levers(root)
        .forEach(
            (key, lever) ->
                settings.add(LeverSetting.of(key, lever, defaults.getOrDefault(key, lever))));
    return settings;
  }

  /** Each lever as it is declared, with its range or its choices. */
  public Map<String, Lever> declaredLevers() {
    return levers(root);
  }

  /** The scenario in words. */
  public Synopsis synopsis() {
    List<LeverSetting> settings = levers();
    Binder binder = new Binder(levers(root), tables);
    Model model = bind(binder);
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
        Stream.concat(cautions().stream(), model.caveats().stream()).toList(),
        model.references(),
        settings,
        biology);
  }

  /** What is allowed but looks like a slip, and how tables were read. */
  public List<String> cautions() {
    Stream<String> reading =
        tables.values().stream()
            .flatMap(table -> table.notes().stream().map(note -> table.name() + ": " + note));
    return Stream.concat(valueCautions().stream(), reading).toList();
  }

  private List<String> valueCautions() {
    List<String> found = valueCautions;
    if (found == null) {
      found = Cautions.of(this);
      valueCautions = found;
    }
    return found;
  }

  /** Looks over this one scenario, whatever its study varies. */
  CautionFinder review() {
    Map<String, Lever> levers = levers(root);
    Binder binder = new Binder(levers, tables);
    // A run.json remembers only that a lever was set.
    List<Change> all = new ArrayList<>();
    levers.forEach(
        (key, lever) -> {
          if (lever.source().equals(Source.SET)
              && changes.stream().noneMatch(change -> change.target().equals(key))) {
            all.add(Change.ofLever(key, lever.value()));
          }
        });
    all.addAll(changes);
    Node.Fields simulated = asRead.with(RateLevers.HABITAT, null);
    return new CautionFinder(bind(binder), binder, all, lever -> refersTo(simulated, lever));
  }

  /** Whether a key of this name is written anywhere in it, its study included. */
  public boolean hasKey(String key) {
    return Sources.toJson(root).findValue(key) != null;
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

  Node.Fields root() {
    return root;
  }

  Map<String, Table> tables() {
    return tables;
  }

  Scenario withRoot(Node.Fields other) {
    return new Scenario(name, other, asRead, tables, changes);
  }

  /** Where a top-level key was written, which may be in a file that this one extends. */
  String originOf(String key) {
    Node value = root.get(key);
    return (value == null ? root : value).origin();
  }

  /** A lever's value as written, before it is checked. */
  static @Nullable Node defaultOf(Node lever) {
    return lever instanceof Node.Fields keys ? keys.get(DEFAULT) : null;
  }

  static boolean refersTo(Node.Fields root, String lever) {
    Stream<Node> rates =
        root.object(LEVERS).fields().values().stream()
            .map(Scenario::defaultOf)
            .filter(Node.Fields.class::isInstance);
    return Stream.concat(Stream.of(root.with(LEVERS, null)), rates)
        .anyMatch(node -> Values.refersTo(node, lever));
  }

  private Model bind(Binder binder) {
    List<String> known = new ArrayList<>(Keys.names(Model.class));
    known.addAll(List.of(LEVERS, Study.KEY, ScenarioReader.EXTEND, DataTables.DATA));
    Binder.refuseUnknownKeys(root, new Place(root.origin(), ""), known);
    return binder.bind(
        Model.class, RateLevers.trim(root).with(LEVERS, null).with(Study.KEY, null), "");
  }

  private static Map<String, Lever> levers(Node.Fields root) {
    Binder binder = Binder.withoutLevers();
    Map<String, Lever> levers = new LinkedHashMap<>();
    for (Map.Entry<String, Node> lever : root.object(LEVERS).fields().entrySet()) {
      String name = lever.getKey();
      if (!LEVER_NAME.matcher(name).matches()) {
        throw new Place(lever.getValue().origin(), LEVERS)
            .error(
                "\"" + name + "\" cannot name a lever. Use letters and digits, as in harvestRate.");
      }
      levers.put(name, binder.bind(Lever.class, lever.getValue(), LEVERS + "." + name));
    }
    return levers;
  }
}
