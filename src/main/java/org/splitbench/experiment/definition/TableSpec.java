package org.splitbench.experiment.definition;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A table in an author's layout: parts below one another, each with its own head. */
public record TableSpec(String name, String caption, boolean mean, List<Part> parts) {
  /** The metrics of the cells among which the best is set in bold. */
  Stream<String> contested() {
    return metrics(column -> column.look.best != Best.NONE);
  }

  Stream<String> metrics() {
    return metrics(column -> true);
  }

  private Stream<String> metrics(Predicate<Column> chosen) {
    return parts.stream()
        .flatMap(
            part ->
                part.columns.stream()
                    .filter(chosen)
                    .flatMap(
                        column -> part.rows.stream().map(row -> column.pick.or(row.pick).metric)));
  }

  /** A cell shows the metric of the case and method that its row and column name between them. */
  public record Part(List<Column> columns, List<Row> rows) {}

  /**
   * Neighbours with one group share a heading. A column that names nothing takes the row's next
   * text.
   */
  public record Column(Label group, Label head, Pick pick, Look look, int span) {
    public boolean isText() {
      return pick.equals(Pick.NOTHING);
    }
  }

  /** A row that names nothing is a heading, and starts a new section. */
  public record Row(List<Label> text, Pick pick) {
    public boolean isHeading() {
      return pick.equals(Pick.NOTHING);
    }
  }

  /**
   * What is not named is empty.
   *
   * @param point values of swept names; the grid's other names are pooled
   */
  public record Pick(String caseName, String method, String metric, Map<String, String> point) {
    public static final Pick NOTHING = new Pick("", "", "");

    public Pick {
      point = Objects.requireNonNullElse(point, Map.of());
    }

    public Pick(String caseName, String method, String metric) {
      this(caseName, method, metric, Map.of());
    }

    public Pick or(Pick other) {
      Map<String, String> both = new TreeMap<>(other.point);
      both.putAll(point);
      return new Pick(
          caseName.isEmpty() ? other.caseName : caseName,
          method.isEmpty() ? other.method : method,
          metric.isEmpty() ? other.metric : metric,
          both);
    }

    /** A method that lacks a swept name has the same runs at each of its values. */
    public boolean admits(Map<String, String> varied) {
      return point.entrySet().stream()
          .allMatch(
              one -> varied.getOrDefault(one.getKey(), one.getValue()).equals(one.getValue()));
    }
  }

  /**
   * How numbers are written.
   *
   * @param capped what stands for the count of a run that reached its cap, or empty
   * @param acrossRow whether the best is sought in a row, and not in a column's section
   * @param acrossAll whether it is sought in all the rows and columns of a section
   */
  public record Look(
      String format,
      Spread spread,
      Best best,
      boolean acrossRow,
      boolean acrossAll,
      String capped) {}

  /** What follows a number: nothing, the range, the quartiles or the standard deviation. */
  public enum Spread {
    /** A rate's interval, and for any other metric nothing. */
    AUTO,
    NONE,
    RANGE,
    IQR,
    SD
  }

  /** Which entry is set in bold. */
  public enum Best {
    NONE,
    LOWEST,
    HIGHEST
  }
}
