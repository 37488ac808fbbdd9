package org.splitbench.experiment.definition;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.splitbench.problem.Problem;

/**
 * How an experiment's tables and curves look. It can change after the runs.
 *
 * @param bibtex the entries of the plug-ins' methods, by name
 * @param problems the plug-ins' problems, by name
 */
public record Presentation(
    List<TableSpec> tables,
    Map<String, Mark> styles,
    Map<String, String> bibtex,
    Map<String, Wording> problems,
    @Nullable Origin source) {
  public static final Presentation NONE =
      new Presentation(List.of(), Map.of(), Map.of(), Map.of(), null);

  public Presentation {
    problems = Objects.requireNonNullElse(problems, Map.of());
  }

  /** How a problem states itself, in LaTeX if it can, and what each of its settings means. */
  public record Wording(String latex, String summary, Map<String, String> meanings, Form form) {
    public static Wording of(Problem problem, Form form) {
      Map<String, String> meanings = new TreeMap<>();
      problem.settings().forEach(setting -> meanings.put(setting.name(), setting.meaning()));
      return new Wording(problem.statementInLatex(), problem.summary(), meanings, form);
    }

    /** If not, the data that no file gives is written in the problem's own. */
    public boolean mayGenerate() {
      return form != Form.FILE;
    }
  }

  /** How a problem is defined. */
  public enum Form {
    CODE,
    /** A problem file that has no generator. */
    FILE,
    /** A problem file that takes the generator of a script, or of the problem that it is like. */
    FILE_WITH_GENERATOR
  }

  /** A user's experiment file, with a hash of all its keys but those of the presentation. */
  public record Origin(String file, String runs) {}

  /** What the author has set for a method's curve; null leaves it to us. */
  public record Mark(
      @Nullable Label name,
      @Nullable Integer colour,
      @Nullable Dash dash,
      @Nullable Marker marker) {}

  /** The patterns of a line. */
  public enum Dash {
    SOLID,
    DASHED,
    DOTTED,
    DASH_DOT,
    SHORT,
    LONG,
    DASH_DOT_DOT
  }

  /** The symbols along a line. */
  public enum Marker {
    CIRCLE,
    SQUARE,
    TRIANGLE,
    DIAMOND,
    CROSS,
    PLUS,
    NONE
  }
}
