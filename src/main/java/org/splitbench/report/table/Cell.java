package org.splitbench.report.table;

import java.util.List;
import org.splitbench.base.Numbers;
import org.splitbench.experiment.definition.Label;
import org.splitbench.report.text.Html;
import org.splitbench.report.text.Typeset;

/**
 * One place in a table. Each kind keeps the facts that it shows, and its text follows from them.
 */
public interface Cell {
  /** What it says, on one line. */
  Label text();

  /** The number that it shows, with all its digits, or NaN. */
  default double value() {
    return Double.NaN;
  }

  /** Those at the end of its text, which the table's key explains. */
  default List<MeasuredCell.Mark> marks() {
    return List.of();
  }

  default int span() {
    return 1;
  }

  default Align align() {
    return Align.LEFT;
  }

  default boolean isBold() {
    return false;
  }

  /** Whether the digits in its text are numbers, and no part of a name. */
  default boolean showsNumbers() {
    return !text().math() && Numbers.isNumber(text().text());
  }

  /** Its CSS class, or empty. */
  default String style() {
    return "";
  }

  /** A page has room for more than its text. */
  default Html html() {
    return Typeset.html(text());
  }

  /** Numbers go to the right. */
  enum Align {
    LEFT,
    CENTRE,
    NUMBER
  }

  static Words of(String text) {
    return of(Label.of(text), 1, Align.LEFT);
  }

  static Words of(Label text, int span, Align align) {
    return new Words(text, span, align, "");
  }

  /** A number, rounded for reading. */
  static Cell of(double value, int digits) {
    return new Rounded(value, Label.of(Double.isNaN(value) ? "" : Numbers.brief(value, digits)));
  }

  /** A number of one of our own tables. */
  record Rounded(double value, Label text) implements Cell {
    @Override
    public Align align() {
      return Align.NUMBER;
    }
  }

  /** A head or a name. */
  record Words(Label text, int span, Align align, String style) implements Cell {
    Words styled(String other) {
      return new Words(text, span, align, other);
    }
  }

  /** A sentence, kept as it was typed. On a page it may be a link, and have an aside. */
  record Prose(String words, String link, String aside, int span, String style) implements Cell {
    Prose(String words, String link, String aside) {
      this(words, link, aside, 1, "");
    }

    @Override
    public Label text() {
      return Label.of(aside.isEmpty() ? words : (words + " (" + aside + ")").strip());
    }

    @Override
    public Html html() {
      return Html.spaced(
          link.isEmpty() ? Html.text(words) : Html.link(link, words), Html.tag("small", aside));
    }
  }
}
