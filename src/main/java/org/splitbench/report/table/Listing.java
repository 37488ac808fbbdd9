package org.splitbench.report.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.splitbench.experiment.definition.Label;
import org.splitbench.report.table.Cell.Align;
import org.splitbench.report.table.Sheet.Line;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** Makes a table with a line for each item, column by column. Each column declares its type. */
final class Listing<T> {
  static final int DIGITS = 4;

  private final String name;
  private final List<T> items;
  private final List<Field<T>> fields = new ArrayList<>();

  private record Field<T>(
      String head, Align align, Function<T, Cell> cell, Function<String, Column<?>> values) {}

  Listing(String name, List<T> items) {
    this.name = name;
    this.items = items;
  }

  Listing<T> text(String head, Function<T, String> text) {
    return words(head, item -> Cell.of(text.apply(item)));
  }

  Listing<T> words(String head, Function<T, Cell> cell) {
    return add(
        head,
        Align.LEFT,
        cell,
        as -> StringColumn.create(as, items.stream().map(item -> cell.apply(item).text().text())));
  }

  Listing<T> number(String head, ToDoubleFunction<T> value) {
    return number(head, DIGITS, value);
  }

  Listing<T> number(String head, int digits, ToDoubleFunction<T> value) {
    return add(
        head,
        Align.NUMBER,
        item -> Cell.of(value.applyAsDouble(item), digits),
        as -> DoubleColumn.create(as, items.stream().mapToDouble(value).toArray()));
  }

  /** Goes on with the columns of another listing of the same items. */
  Listing<T> append(Listing<T> other) {
    other.fields.forEach(field -> add(field.head, field.align, field.cell, field.values));
    return this;
  }

  /** Tablesaw takes heads that differ only in case for the same, and users choose some of them. */
  boolean has(String head) {
    return fields.stream().anyMatch(field -> field.head.equalsIgnoreCase(head));
  }

  private Listing<T> add(
      String wanted, Align align, Function<T, Cell> cell, Function<String, Column<?>> values) {
    String head = wanted.trim();
    while (has(head)) {
      head += "_";
    }
    fields.add(new Field<>(head, align, cell, values));
    return this;
  }

  Sheet sheet() {
    List<Line> lines = new ArrayList<>();
    lines.add(line(true, field -> Cell.of(Label.of(field.head), 1, field.align)));
    items.forEach(item -> lines.add(line(false, field -> field.cell.apply(item))));
    return new Sheet(name, Sheet.Form.LISTING, lines);
  }

  private Line line(boolean head, Function<Field<T>, Cell> cell) {
    return new Line(head, false, fields.stream().map(cell).toList());
  }

  /** For a table that is only data, this spares the rounding of every number. */
  Table values() {
    Table table = Table.create(name);
    fields.forEach(field -> table.addColumns(field.values.apply(field.head)));
    return table;
  }
}
