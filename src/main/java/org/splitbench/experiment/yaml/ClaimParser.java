package org.splitbench.experiment.yaml;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.splitbench.base.Metric;
import org.splitbench.base.Names;
import org.splitbench.experiment.definition.Claim;
import org.splitbench.experiment.definition.Claim.Kind;
import org.splitbench.experiment.definition.Claim.Rule;

/** Reads a claim with its rule. */
public final class ClaimParser {
  private static final List<String> TOLERANCES = Names.list("relative absolute factor spread");
  private static final List<String> RULES =
      Names.list("ratio_to trend lowest highest order same at_most at_least least most");
  private static final Set<Kind> WITH_TOLERANCE =
      EnumSet.of(Kind.NUMBERS, Kind.RATIO_TO, Kind.LEAST, Kind.MOST);
  private static final Set<Kind> WITH_BOUND = EnumSet.range(Kind.AT_MOST, Kind.MOST);

  private ClaimParser() {}

  public static Claim parse(Node node, Vocabulary known) {
    node.only(
        Names.list(
            "claim metric rule readings cases methods published not_compared main not_counted over"
                + " among assumes sum"));
    Metric metric = known.measure(node.get("metric"));
    Map<String, Map<String, Double>> published = new LinkedHashMap<>();
    node.find("published").ifPresent(table -> table.only(known.cases()));
    for (Map.Entry<String, Node> row : node.fieldsOf("published").entrySet()) {
      Map<String, Double> values = new LinkedHashMap<>();
      row.getValue()
          .only(known.labels())
          .fields()
          .forEach((label, value) -> values.put(label, value.number()));
      published.put(row.getKey(), values);
    }
    // Seconds from another machine get no verdict, so they need no rule.
    Rule rule =
        metric.isTime() && node.find("rule").isEmpty() ? Rule.NONE : rule(node.get("rule"), known);
    if (rule.kind().needsTable() == published.isEmpty()) {
      throw node.error(
          "a claim has either published numbers with a tolerance, ratio_to or trend, or one of the"
              + " rules "
              + String.join(", ", RULES.subList(2, RULES.size())));
    }
    if (rule.kind() == Kind.RATIO_TO
        && !published.values().stream()
            .allMatch(row -> row.getOrDefault(rule.subjects().get(0), 0.0) > 0)) {
      throw node.get("rule")
          .error("every published row needs a number above 0 for " + rule.subjects().get(0));
    }
    if (rule.at() > 0) {
      node.get("metric").oneOf("traced quantity", known.traced());
    }
    return new Claim(
        rule.kind().needsTable() ? node.textOf("claim", metric.name()) : node.get("claim").text(),
        metric,
        rule,
        node.allOf("readings", "reading", known.readings()),
        node.allOf("cases", "case", known.cases()),
        node.allOf("methods", "method label", known.labels()),
        published,
        node.textOf("not_compared", ""),
        weight(node, rule),
        isSummed(node, metric, rule, known));
  }

  private static Claim.Weight weight(Node node, Rule rule) {
    Claim.Over over = node.constantOf("over", Claim.Over.EACH);
    if (over != Claim.Over.ONE && node.find("among").isPresent()) {
      throw node.get("among")
          .error("among counts the cases that the paper's one may be, so it needs over: one");
    }
    boolean ifBounded =
        node.find("assumes").map(n -> n.oneOf("premise", List.of("bounded"))).isPresent();
    if (ifBounded && rule.kind() != Kind.AT_MOST && rule.kind() != Kind.AT_LEAST) {
      throw node.get("assumes").error("assumes goes with the rules at_most and at_least");
    }
    return new Claim.Weight(
        node.textOf("main", ""),
        node.textOf("not_counted", ""),
        over,
        node.find("among").map(n -> n.count(1)).orElse(0),
        ifBounded);
  }

  private static boolean isSummed(Node node, Metric metric, Rule rule, Vocabulary known) {
    boolean summed = node.find("sum").map(Node::flag).orElse(false);
    if (summed && known.varied().isEmpty()) {
      throw node.get("sum").error("sum adds up the points of a grid, but there is none");
    } else if (summed && (rule.at() > 0 || !metric.summable())) {
      throw node.get("sum")
          .error(
              "sum takes a count or a final figure, such as iterations or seconds, but not "
                  + (rule.at() > 0 ? "at" : metric));
    }
    return summed;
  }

  private static Rule rule(Node node, Vocabulary known) {
    node.only(
        Stream.of(TOLERANCES, RULES, Names.list("mean_of of rounded at"))
            .flatMap(List::stream)
            .toList());
    List<String> named = RULES.stream().filter(node.fields()::containsKey).toList();
    String key = named.isEmpty() ? "numbers" : named.get(0);
    Kind kind =
        Names.constant(
            Kind.class,
            "rule",
            key.equals("trend")
                ? "trend_of_" + node.get(key).oneOf("trend", List.of("cases", "methods"))
                : key);
    double[] tolerances =
        TOLERANCES.stream().mapToDouble(name -> number(node, name, Double.NaN)).toArray();
    if (named.size() > 1
        || (WITH_TOLERANCE.contains(kind) && Arrays.stream(tolerances).allMatch(Double::isNaN))
        || (kind == Kind.SAME && Double.isNaN(tolerances[0]))) {
      throw node.error(
          "a rule is a tolerance, or one of "
              + String.join(", ", RULES)
              + "; ratio_to, least and most need a tolerance too, and same needs relative");
    }
    requireSensible(node, tolerances);
    boolean bounded = WITH_BOUND.contains(kind);
    return new Rule(
        kind,
        tolerances[0],
        tolerances[1],
        tolerances[2],
        tolerances[3],
        node.find("mean_of").map(n -> n.count(1)).orElse(1),
        bounded ? node.get(key).number() : Double.NaN,
        node.find("of")
            .filter(n -> n.oneOf("value", List.of("median", "every")).equals("median"))
            .isPresent(),
        bounded || key.matches("numbers|trend") ? List.of() : subjects(node, key, known),
        number(node, "rounded", 0),
        node.find("at").map(n -> n.count(1)).orElse(0));
  }

  private static List<String> subjects(Node node, String key, Vocabulary known) {
    List<String> labels = node.allOf(key, "method label", known.labels());
    if (labels.size() < (key.matches("order|same") ? 2 : 1)) {
      throw node.error("the rule " + key + " names too few methods");
    }
    if (key.equals("ratio_to") && labels.size() > 1) {
      throw node.error("the rule ratio_to names one method");
    }
    return labels;
  }

  private static double number(Node node, String key, double absent) {
    return node.find(key).map(Node::number).orElse(absent);
  }

  /** An unset tolerance is NaN, which passes. */
  private static void requireSensible(Node node, double[] tolerances) {
    if (tolerances[0] < 0
        || tolerances[1] < 0
        || tolerances[2] < 1
        || tolerances[3] <= 0
        || tolerances[3] >= 1
        || number(node, "rounded", 0) < 0) {
      throw node.error(
          "relative, absolute and rounded must be 0 or more, factor 1 or more, and spread between 0"
              + " and 1");
    }
  }
}
