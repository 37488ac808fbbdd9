package org.splitbench.experiment.yaml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.splitbench.base.Metric;
import org.splitbench.base.Names;
import org.splitbench.base.Numbers;
import org.splitbench.base.Tex;
import org.splitbench.experiment.definition.Label;
import org.splitbench.experiment.definition.Presentation;
import org.splitbench.experiment.definition.TableSpec.Best;
import org.splitbench.experiment.definition.TableSpec.Column;
import org.splitbench.experiment.definition.TableSpec.Look;
import org.splitbench.experiment.definition.TableSpec.Part;
import org.splitbench.experiment.definition.TableSpec.Pick;
import org.splitbench.experiment.definition.TableSpec.Row;
import org.splitbench.experiment.definition.TableSpec.Spread;

/**
 * Lays out a table from its two axes: each is the methods, the cases, or a swept name. Methods or
 * cases that are on neither get a section each. Several metrics stand side by side.
 */
record Pivot(Node table, Vocabulary known, Map<String, Presentation.Mark> styles) {
  private static final String METHODS = "methods";
  private static final String CASES = "cases";

  /** A place on an axis: its text beside the axis' head, and its text where it stands alone. */
  private record Entry(Label brief, Label whole, Pick pick) {}

  Part part() {
    table.find("rows").ifPresent(rows -> table.get("columns"));
    Optional<String> given = axis("across");
    String down = axis("down").orElse(given.filter(METHODS::equals).isPresent() ? CASES : METHODS);
    String across = given.orElse(down.equals(METHODS) ? CASES : METHODS);
    if (down.equals(across)) {
      throw table.get("down").error("down and across must differ");
    }
    List<Row> rows = new ArrayList<>();
    for (Entry section : sections(List.of(down, across))) {
      if (!section.whole.isEmpty()) {
        rows.add(new Row(List.of(section.whole), Pick.NOTHING));
      }
      entries(down)
          .forEach(one -> rows.add(new Row(List.of(one.brief), one.pick.or(section.pick))));
    }
    return new Part(columns(down, across), rows);
  }

  private Optional<String> axis(String key) {
    return table
        .find(key)
        .map(
            node ->
                node.resolved(
                    name ->
                        name.equals(METHODS) || name.equals(CASES)
                            ? name
                            : GridNames.find(name, known)
                                .orElseGet(
                                    () -> Names.find("value of " + key, name, axes(), s -> s))));
  }

  private List<String> axes() {
    return Stream.concat(Stream.of(CASES, METHODS), known.varied().stream()).toList();
  }

  private List<Column> columns(String down, String across) {
    List<Node> metrics = table.get("metric").items();
    if (metrics.isEmpty()) {
      throw table.get("metric").error("a table needs a metric");
    }
    // The best is sought among the methods, and where they are on no axis, along the grid.
    boolean inRow =
        across.equals(METHODS)
            ? entries(METHODS).size() > 1 || down.equals(CASES)
            : down.equals(CASES);
    boolean everywhere = known.varied().containsAll(List.of(down, across));
    Look plain = new Look("", Spread.AUTO, Best.NONE, inRow, everywhere, "");
    List<Column> columns = new ArrayList<>();
    columns.add(new Column(Label.of(""), head(down), Pick.NOTHING, plain, 1));
    for (Entry entry : entries(across)) {
      for (int k = 0; k < metrics.size(); k++) {
        Metric metric = known.measure(metrics.get(k));
        columns.add(
            new Column(
                metrics.size() > 1 ? entry.whole : Label.of(""),
                metrics.size() > 1 ? Label.of(metric.labelWithUnit()) : entry.whole,
                entry.pick.or(new Pick("", "", metric.name())),
                TableParser.look(keysOf(k, metrics.size()), plain),
                1));
      }
    }
    return columns;
  }

  /** A list under a key of the look has an item for each metric. */
  private Node keysOf(int metric, int count) {
    Map<String, Node> keys = new HashMap<>();
    for (String key : Names.list("format spread best capped")) {
      for (Node node : table.find(key).stream().toList()) {
        if (node.items().size() != 1 && node.items().size() != count) {
          throw node.error("give one " + key + ", or one for each metric");
        }
        keys.put(key, node.items().get(Math.min(metric, node.items().size() - 1)));
      }
    }
    return new Node(table.where(), null, null, keys);
  }

  private List<Entry> sections(List<String> axes) {
    Entry none = new Entry(Label.of(""), Label.of(""), Pick.NOTHING);
    List<Entry> cases = axes.contains(CASES) ? List.of(none) : entries(CASES);
    List<Entry> methods = axes.contains(METHODS) ? List.of(none) : entries(METHODS);
    List<Entry> all = new ArrayList<>();
    for (Entry one : cases) {
      for (Entry method : methods) {
        Label title =
            methods.size() == 1
                ? cases.size() == 1 ? none.whole : one.whole
                : method.whole.plus(cases.size() == 1 ? "" : ", " + one.whole.text());
        all.add(new Entry(title, title, one.pick.or(method.pick)));
      }
    }
    return all;
  }

  private static Label head(String axis) {
    return switch (axis) {
      case METHODS -> Label.of("Method");
      case CASES -> Label.of("Case");
      default -> Tex.isSymbol(axis) ? new Label(Tex.symbol(axis), true) : Label.of(axis);
    };
  }

  private List<Entry> entries(String axis) {
    return switch (axis) {
      case METHODS ->
          (table.find(METHODS).isEmpty()
                  ? known.labels(cases())
                  : table.allOf(METHODS, "method label", known.labels()))
              .stream()
                  .map(label -> new Entry(name(label), name(label), new Pick("", label, "")))
                  .toList();
      case CASES ->
          cases().stream()
              .map(name -> new Entry(Label.of(name), Label.of(name), new Pick(name, "", "")))
              .toList();
      default -> points(axis, known.values(axis, cases()));
    };
  }

  private List<Entry> points(String name, List<String> values) {
    if (values.isEmpty()) {
      throw table.error("none of this table's cases sweeps " + name);
    }
    int digits = Numbers.digitsToTell(values);
    Label head = head(name);
    List<Entry> all = new ArrayList<>();
    for (String value : values) {
      boolean number = Numbers.isNumber(value);
      String text = number ? Numbers.brief(Double.parseDouble(value), digits) : value;
      all.add(
          new Entry(
              number ? new Label(Tex.number(text), true) : Label.of(text),
              number && head.math()
                  ? new Label(head.text() + " = " + Tex.number(text), true)
                  : Label.of(name + " = " + text),
              new Pick("", "", "", Map.of(name, value))));
    }
    return all;
  }

  private Label name(String label) {
    return Optional.ofNullable(styles.get(label))
        .map(Presentation.Mark::name)
        .orElse(Label.of(label));
  }

  private List<String> cases() {
    return table.find(CASES).isEmpty() ? known.cases() : table.allOf(CASES, "case", known.cases());
  }
}
