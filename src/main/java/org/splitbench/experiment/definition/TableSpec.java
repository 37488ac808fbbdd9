package org.splitbench.experiment.definition;

import java.util.List;
import java.util.stream.Stream;
import org.splitbench.base.Metric;

/** A table in an author's layout: parts below one another, each with its own head. */
public record TableSpec(String name, String caption, boolean mean, List<Part> parts) {
  /** The metrics of the cells among which the best is set in bold. */
  Stream<String> contested() {
    return parts.stream()
        .flatMap(
            part ->
                part.columns.stream()
                    .filter(column -> column.look.best != Best.NONE)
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
      return pick.equals(new Pick("", "", ""));
    }
  }

  /** A row that names nothing is a heading, and starts a new section. */
  public record Row(List<Label> text, Pick pick) {
    public boolean isHeading() {
      return pick.equals(new Pick("", "", ""));
    }
  }

  /** What is not named is empty. */
  public record Pick(String caseName, String method, String metric) {
    /** The metric that it names. */
    public Metric measure() {
      return Metric.named(metric);
    }

    public Pick or(Pick other) {
      return new Pick(
          caseName.isEmpty() ? other.caseName : caseName,
          method.isEmpty() ? other.method : method,
          metric.isEmpty() ? other.metric : metric);
    }
  }

  /**
   * How numbers are written.
   *
   * @param capped what stands for the count of a run that reached its cap, or empty
   * @param acrossRow whether the best is sought in a row, and not in a column's section
   */
  public record Look(String format, Spread spread, Best best, boolean acrossRow, String capped) {}

  /** What follows a number: nothing, the range, the quartiles or the standard deviation. */
  public enum Spread {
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
