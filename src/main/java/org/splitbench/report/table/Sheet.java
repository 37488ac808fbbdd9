package org.splitbench.report.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splitbench.experiment.definition.Label;
import org.splitbench.report.table.Cell.Align;
import tech.tablesaw.api.Table;

/**
 * A table, whatever the medium.
 *
 * @param name what its files are called
 * @param notes sentences that go with it wherever it is written
 */
public record Sheet(String name, Form form, List<Line> lines, List<String> notes) {
  /** What kind of table it is. Each format decides what that looks like. */
  public enum Form {
    /** One line of head, and a line for each item, with no cell that spans. */
    LISTING,
    /** An author's layout, which is set just as it is. */
    LAID_OUT,
    /** The same with verdicts, which make it too wide to be set in one piece. */
    JUDGED,
    FACTS,
    PROPOSITIONS,
    /** A section for each claim. */
    MAIN_CLAIMS
  }

  /**
   * A line that starts a section has a rule above it.
   *
   * @param attributes by which a page's links and its filter find it
   */
  public record Line(
      boolean head, boolean startsSection, List<Cell> cells, Map<String, String> attributes) {
    Line(boolean head, boolean startsSection, List<Cell> cells) {
      this(head, startsSection, cells, Map.of());
    }
  }

  Sheet(String name, Form form, List<Line> lines) {
    this(name, form, lines, List.of());
  }

  public Sheet named(String other) {
    return new Sheet(other, form, lines, notes);
  }

  Sheet noted(List<String> sentences) {
    return new Sheet(name, form, lines, sentences);
  }

  /** The lines of the head at the top. */
  List<Line> head() {
    return lines.stream().takeWhile(Line::head).toList();
  }

  public List<Line> body() {
    return lines.subList(head().size(), lines.size());
  }

  public boolean isEmpty() {
    return body().isEmpty();
  }

  public Stream<Cell> cells() {
    return lines.stream().flatMap(line -> line.cells.stream());
  }

  public int width() {
    return lines.stream()
        .mapToInt(line -> line.cells.stream().mapToInt(Cell::span).sum())
        .max()
        .orElse(0);
  }

  /** Its notes, and what the marks in its cells mean. */
  String key() {
    Stream<String> marks =
        cells()
            .flatMap(cell -> cell.marks().stream())
            .distinct()
            .sorted()
            .map(MeasuredCell.Mark::explained);
    return Stream.concat(notes.stream(), marks).collect(Collectors.joining(" "));
  }

  /** With at most so many lines in its body. */
  public Sheet first(int count) {
    return new Sheet(
        name, form, lines.subList(0, Math.min(lines.size(), head().size() + count)), notes);
  }

  /** A listing without the columns that have these heads. */
  public Sheet without(String... names) {
    List<Cell> heads = columnHeads();
    return columns(
        IntStream.range(0, heads.size())
            .filter(c -> !List.of(names).contains(heads.get(c).text().text()))
            .boxed()
            .toList());
  }

  /** A listing with the columns that have these heads in front. */
  public Sheet leading(String... names) {
    List<String> heads = columnHeads().stream().map(cell -> cell.text().text()).toList();
    IntStream front = Stream.of(names).mapToInt(heads::indexOf).filter(c -> c >= 0);
    return names.length == 0
        ? this
        : columns(
            IntStream.concat(front, IntStream.range(0, heads.size())).distinct().boxed().toList());
  }

  /** A listing with these columns alone. */
  Sheet columns(List<Integer> kept) {
    List<Line> shorter = new ArrayList<>();
    for (Line line : lines) {
      List<Cell> cells = kept.stream().map(line.cells::get).toList();
      shorter.add(new Line(line.head, line.startsSection, cells, line.attributes));
    }
    return new Sheet(name, form, shorter, notes);
  }

  /** A listing's words and unrounded numbers, for a CSV file or a figure. */
  public Table values() {
    Listing<Line> listing = new Listing<>(name, body());
    List<Cell> heads = columnHeads();
    for (int c : IntStream.range(0, heads.size()).toArray()) {
      String head = heads.get(c).text().text();
      if (heads.get(c).align() == Align.NUMBER) {
        listing.number(head, line -> line.cells.get(c).value());
      } else {
        listing.text(head, line -> line.cells.get(c).text().text());
      }
    }
    return listing.values();
  }

  /** The last line of the head, with a cell for each column. */
  List<Cell> columnHeads() {
    return spread(head().get(head().size() - 1), width());
  }

  /** A line's cells, with empty ones for the places that they span and that it leaves free. */
  static List<Cell> spread(Line line, int width) {
    List<Cell> all = new ArrayList<>();
    for (Cell cell : line.cells) {
      all.add(cell);
      all.addAll(Collections.nCopies(cell.span() - 1, Cell.of(Label.of(""), 1, cell.align())));
    }
    all.addAll(Collections.nCopies(width - all.size(), Cell.of("")));
    return all;
  }

  /** The leading columns of text that tell its rows apart. A rank may stand before them. */
  List<Integer> labelColumns() {
    List<Cell> head = columnHeads();
    List<List<Cell>> body =
        lines.stream()
            .filter(line -> !line.head && line.cells.size() > 1)
            .map(line -> spread(line, head.size()))
            .toList();
    int first =
        head.size() > 1 && head.get(0).align() != Align.LEFT && head.get(1).align() == Align.LEFT
            ? 1
            : 0;
    List<Integer> labels = new ArrayList<>();
    long told = 1;
    for (int c = first;
        c < head.size() - 1 && head.get(c).align() == Align.LEFT && told < body.size();
        c++) {
      int end = c + 1;
      long more =
          body.stream()
              .map(row -> row.subList(first, end).stream().map(Cell::text).toList())
              .distinct()
              .count();
      if (more > told) {
        labels.add(c);
      }
      told = more;
    }
    return labels.isEmpty() ? List.of(first) : labels;
  }
}
