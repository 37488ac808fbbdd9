package org.splitbench.experiment.plugin;

import static org.apache.commons.lang3.StringUtils.countMatches;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.splitbench.base.Names;
import org.splitbench.base.Parameter;
import org.splitbench.data.Text;
import org.splitbench.experiment.definition.Json;
import org.splitbench.experiment.yaml.Node;
import org.splitbench.experiment.yaml.Yaml;
import org.splitbench.linalg.Cells;
import org.splitbench.problem.Problem;
import org.splitbench.problem.Problems;
import org.splitbench.problem.text.Clause;
import org.splitbench.problem.text.StatedProblem;
import org.splitbench.problem.text.Statement;

/** Reads a problem that is stated in YAML. */
final class ProblemFile {
  private static final List<String> KEYS =
      Names.list(
          "format name about like script inputs settings data minimize subject_to solution start"
              + " blocks steps picture");

  private ProblemFile() {}

  static Draft parse(String file, String text) {
    Node root = Yaml.parse(file, text);
    if (root.find("minimize").isEmpty() && root.find("subject_to").isEmpty()) {
      throw root.error("a YAML plug-in is a problem file, which needs the key minimize");
    }
    root.only(KEYS);
    if (root.find("format").filter(node -> node.count(1) > Json.FORMAT).isPresent()) {
      throw root.get("format")
          .error("this release reads problem files up to format " + Json.FORMAT);
    }
    return new Draft(name(root, file), root);
  }

  static Problem problem(String title, Node root, Scripting scripts) {
    Problem like = root.find("like").map(node -> node.resolved(Problems::named)).orElse(null);
    Set<String> taken = new HashSet<>(like == null ? List.of() : like.inputs());
    taken.addAll(Parameter.names(like == null ? List.of() : like.settings()));
    List<String> inputs =
        root.itemsOf("inputs").stream().map(node -> declared(node.text(), node, taken)).toList();
    List<Parameter> settings = new ArrayList<>();
    root.fieldsOf("settings")
        .forEach((name, node) -> settings.add(setting(declared(name, node, taken), node)));
    scripts.settings().stream().filter(own -> !taken.contains(own.name())).forEach(settings::add);
    Map<String, double[][]> numbers = new HashMap<>();
    root.find("data")
        .ifPresent(
            data ->
                data.only(inputs).fields().forEach((name, node) -> numbers.put(name, rows(node))));
    Map<String, Clause> start = new LinkedHashMap<>();
    root.fieldsOf("start").forEach((name, node) -> start.put(name, clause(node, "start")));
    Problem problem =
        new StatedProblem(
            new Statement(
                title,
                root.textOf("about", ""),
                like,
                inputs,
                settings,
                numbers,
                scripts.lexicon(),
                clause(root.get("minimize"), "minimize"),
                constraints(root.get("subject_to")),
                root.find("solution").map(node -> clause(node, "solution")).orElse(null),
                start,
                splits(root)));
    root.fieldsOf("data")
        .forEach((name, node) -> requireAdmitted(node, name, Problems.cells(problem, name)));
    root.fieldsOf("settings")
        .forEach(
            (name, node) -> {
              if (hasValue(node)) {
                node.resolved(value -> Problems.settings(problem, Map.of(name, value), List.of()));
              }
            });
    return problem;
  }

  private static String name(Node root, String file) {
    String name = root.textOf("name", file.replaceAll(".*[/\\\\]|\\.[^.]*$", ""));
    if (!name.matches("(?i)[a-z0-9]+([-_.][a-z0-9]+)*")) {
      throw root.find("name")
          .orElse(root)
          .error(
              "the name '"
                  + name
                  + "' must be words of the letters a to z and digits, joined by hyphens; give such"
                  + " a one under the key name");
    }
    return name;
  }

  private static String declared(String name, Node node, Set<String> taken) {
    Optional<String> flaw = Statement.flawOfName(name);
    if (flaw.isPresent()) {
      throw node.error("'" + name + "' cannot stand in a formula: " + flaw.get());
    } else if (!taken.add(name)) {
      throw node.error(name + " is an input or a setting already");
    }
    return name;
  }

  private static boolean hasValue(Node node) {
    return !node.text().matches("|~|null");
  }

  private static Parameter setting(String name, Node node) {
    Parameter setting = Parameter.real(name, "");
    return hasValue(node) ? setting.orElse(node.text()) : setting;
  }

  private static Clause clause(Node node, String key) {
    if (node.scalar() == null) {
      throw node.error(key + " is one formula, and no list or map");
    }
    return new Clause(node.where() + ": " + key, node.text());
  }

  /** In a list in brackets, YAML takes the comma of convolve(k, v) for the end of an item. */
  private static List<Clause> constraints(Node node) {
    List<Clause> all = new ArrayList<>();
    for (Node item : node.items()) {
      Clause next = clause(item, "subject_to");
      Clause last = all.isEmpty() ? null : all.get(all.size() - 1);
      if (last != null && countMatches(last.text(), '(') > countMatches(last.text(), ')')) {
        all.set(all.size() - 1, new Clause(last.place(), last.text() + ", " + next.text()));
      } else {
        String which = node.items().size() > 1 ? ", constraint " + (all.size() + 1) : "";
        all.add(new Clause(next.place() + which, next.text()));
      }
    }
    if (all.isEmpty()) {
      throw node.error("subject_to needs a constraint");
    }
    return all;
  }

  private static Statement.Splits splits(Node root) {
    Map<Clause, Statement.Step> steps = new HashMap<>();
    root.fieldsOf("steps")
        .forEach(
            (name, node) ->
                steps.put(
                    new Clause(node.where() + ": steps", name),
                    node.constant(Statement.Step.class, "kind of step")));
    return new Statement.Splits(
        root.itemsOf("blocks").stream()
            .map(group -> group.items().stream().map(name -> clause(name, "blocks")).toList())
            .filter(group -> !group.isEmpty())
            .toList(),
        steps,
        root.find("picture").map(node -> clause(node, "picture")).orElse(null));
  }

  private static double entry(Node cell) {
    return Text.isInfinity(cell.text()) ? Text.infinity(cell.text()) : cell.number();
  }

  private static void requireAdmitted(Node data, String input, Cells cells) {
    for (Node row : data.items()) {
      for (Node cell : row.items()) {
        if (!cells.admit(entry(cell))) {
          throw cell.error(input + ": " + Text.whyNoNumber(cell.text()));
        }
      }
    }
  }

  /** A plain list is a column. */
  private static double[][] rows(Node node) {
    double[][] rows =
        node.items().stream()
            .map(row -> row.items().stream().mapToDouble(ProblemFile::entry).toArray())
            .toArray(double[][]::new);
    if (rows.length == 0
        || Stream.of(rows).anyMatch(row -> row.length == 0 || row.length != rows[0].length)) {
      throw node.error("data here is a list of numbers, or a list of rows of one length");
    }
    return rows;
  }
}
