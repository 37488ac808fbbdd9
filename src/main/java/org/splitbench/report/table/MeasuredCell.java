package org.splitbench.report.table;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.Names;
import org.splitbench.experiment.definition.Label;
import org.splitbench.report.text.Html;
import org.splitbench.report.text.Typeset;
import org.splitbench.report.verdict.Verdict;
import org.splitbench.solve.Status;

/**
 * What some runs gave, in a table that an author has laid out.
 *
 * @param best whether it beats or ties all its rivals
 * @param published the paper's number for the same place, if the table is judged and there is one
 */
public record MeasuredCell(Ours ours, int span, boolean best, @Nullable Published published)
    implements Cell {
  /**
   * Our side of it.
   *
   * @param words the value in the author's format, or what stands for it
   * @param failure how most of the runs broke down, if they did
   */
  public record Ours(double value, String words, List<Mark> marks, @Nullable Status failure) {
    static final Ours NOTHING = new Ours(Double.NaN, "", List.of(), null);

    static Ours failed(Status status, List<Mark> marks) {
      return new Ours(Double.NaN, Names.of(status), marks, status);
    }

    Ours marked(Mark mark) {
      return new Ours(
          value, words, Stream.concat(marks.stream(), Stream.of(mark)).toList(), failure);
    }
  }

  /** A caution on a number, in the order of a table's key. */
  public enum Mark {
    SOME_LEFT_OUT("†", "Some runs ended otherwise than most, and are left out."),
    CAPPED("‡", "Most runs reached the cap."),
    RECONSTRUCTED("*", "A reconstructed method."),
    MISTIMED("§", "Timed beside other work, or without a warm-up."),
    ON_TRUST("¶", "As a command reported it, and so not ranked."),
    POOLED("‖", "The points of a grid are pooled, as the seeds are; the summary has each point.");

    private final String sign;
    private final String meaning;

    Mark(String sign, String meaning) {
      this.sign = sign;
      this.meaning = meaning;
    }

    String explained() {
      return sign + " " + meaning;
    }
  }

  @Override
  public Label text() {
    String marked =
        ours.words + ours.marks.stream().map(mark -> mark.sign).collect(Collectors.joining());
    return Label.of(
        published == null
            ? marked
            : (marked + " (" + published.number() + ") " + published.sign()).strip());
  }

  @Override
  public double value() {
    return ours.value;
  }

  @Override
  public List<Mark> marks() {
    return ours.marks;
  }

  @Override
  public Align align() {
    return Align.NUMBER;
  }

  @Override
  public boolean isBold() {
    return best;
  }

  @Override
  public boolean showsNumbers() {
    return true;
  }

  @Override
  public String style() {
    if (published != null) {
      return published.style();
    }
    return ours.failure != null ? Names.of(ours.failure) : ours.words.isEmpty() ? "" : "value";
  }

  @Override
  public Html html() {
    Html shown = best ? Html.tag("b", Typeset.html(text())) : Typeset.html(text());
    Verdict verdict = published == null ? null : published.verdict();
    return verdict == null ? shown : Html.link("#" + verdict.anchor(), shown);
  }
}
