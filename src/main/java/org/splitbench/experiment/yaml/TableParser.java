package org.splitbench.experiment.yaml;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.splitbench.base.Names;
import org.splitbench.experiment.definition.NumberFormat;
import org.splitbench.experiment.definition.Presentation;
import org.splitbench.experiment.definition.TableSpec;
import org.splitbench.experiment.definition.TableSpec.Best;
import org.splitbench.experiment.definition.TableSpec.Column;
import org.splitbench.experiment.definition.TableSpec.Look;
import org.splitbench.experiment.definition.TableSpec.Part;
import org.splitbench.experiment.definition.TableSpec.Pick;
import org.splitbench.experiment.definition.TableSpec.Row;
import org.splitbench.experiment.definition.TableSpec.Spread;

/** Reads a table: a {@link Pivot}, or a layout of columns and rows. */
record TableParser(Node table, Vocabulary known, Map<String, Presentation.Mark> styles) {
  private static final String PICK = "case method metric ";
  private static final String LOOK = "format spread best capped ";

  TableSpec parse() {
    table.only(
        Names.list(
            PICK + LOOK + "name caption centre parts columns rows down across cases methods"));
    List<Part> parts =
        table.find("parts").isPresent()
            ? table.itemsOf("parts").stream()
                .map(part -> part(part.only(Names.list(PICK + "columns rows"))))
                .toList()
            : List.of(
                table.find("columns").isPresent()
                    ? part(table)
                    : new Pivot(table, known, styles).part());
    if (parts.isEmpty()) {
      throw table.get("parts").error("a table needs a part");
    }
    return new TableSpec(
        table.textOf(
            "name", table.find("metric").map(n -> String.join("-", n.texts())).orElse("table")),
        table.textOf("caption", ""),
        FigureParser.isMean(table),
        parts);
  }

  private Part part(Node node) {
    Pick shared =
        pick(node).or(pick(table)).or(new Pick(only(known.cases()), only(known.labels()), ""));
    Look look = look(table, new Look("", Spread.AUTO, Best.NONE, false, false, ""));
    List<Column> columns = new ArrayList<>();
    for (Node group : node.get("columns").items()) {
      group.only(Names.list(PICK + LOOK + "group head span columns"));
      for (Node column :
          group.find("columns").isPresent() ? group.itemsOf("columns") : List.of(group)) {
        if (!column.equals(group)) {
          column.only(Names.list(PICK + LOOK + "head span"));
        }
        Pick pick = pick(column).or(pick(group));
        columns.add(
            new Column(
                group.labelOf("group"),
                column.get("head").label(),
                pick.equals(Pick.NOTHING) ? pick : pick.or(shared),
                look(column, look(group, look)),
                column.find("span").map(n -> Math.min(n.count(1), 100)).orElse(1)));
      }
    }
    Node rows = node.find("rows").orElseGet(() -> table.get("rows"));
    if (columns.isEmpty() || rows.items().isEmpty()) {
      throw node.error("a table needs columns and rows");
    }
    return new Part(columns, rows.items().stream().map(row -> row(row, columns)).toList());
  }

  private Row row(Node node, List<Column> columns) {
    node.only(Names.list(PICK + "text"));
    Row row = new Row(node.itemsOf("text").stream().map(Node::label).toList(), pick(node));
    long texts =
        row.isHeading()
            ? Math.min(1, row.text().size())
            : columns.stream().filter(Column::isText).count();
    if (row.text().size() != texts) {
      throw node.error("this row needs %d texts, but has %d".formatted(texts, row.text().size()));
    }
    for (Column column : columns) {
      Pick cell = column.pick().or(row.pick());
      if (!row.isHeading()
          && !column.isText()
          && Stream.of(cell.caseName(), cell.method(), cell.metric()).anyMatch(String::isEmpty)) {
        throw node.error(
            "between them, this row and the column '"
                + column.head().text()
                + "' must name a case, a method and a metric");
      }
    }
    return row;
  }

  private static String only(List<String> names) {
    return names.size() == 1 ? names.get(0) : "";
  }

  private Pick pick(Node node) {
    return new Pick(
        node.find("case").map(n -> n.oneOf("case", known.cases())).orElse(""),
        node.find("method").map(n -> n.oneOf("method label", known.labels())).orElse(""),
        node.find("metric").map(known::metric).orElse(""));
  }

  static Look look(Node node, Look outer) {
    return new Look(
        node.find("format").map(n -> n.resolved(NumberFormat::checked)).orElse(outer.format()),
        node.constantOf("spread", outer.spread()),
        node.constantOf("best", outer.best()),
        outer.acrossRow(),
        outer.acrossAll(),
        node.textOf("capped", outer.capped()));
  }
}
