package org.splitbench.problem;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.Api;
import org.splitbench.base.Parameter;
import org.splitbench.base.Params;
import org.splitbench.linalg.Draws;
import org.splitbench.model.Instance;

/** A family of instances, built from the user's inputs or from a seed. */
@Api
public interface Problem {
  /** The name on the command line, such as "lasso". */
  String name();

  /** What is minimised, in a line. */
  String summary();

  /**
   * The problem in LaTeX, for the paragraph that a report writes for a paper. It continues "is to
   * minimise", and has its formulas between dollar signs. If it is empty, the summary is used.
   */
  default String statementInLatex() {
    return "";
  }

  /** What --set accepts. */
  List<Parameter> settings();

  /** The names that --data accepts. */
  List<String> inputs();

  /** Must leave the inputs unchanged, and take all its randomness from the draws. */
  Instance build(Inputs inputs, Params settings, Draws draws);

  /**
   * The names in its instances' {@link Instance#quantities}, so that an experiment can be checked
   * before it runs.
   */
  default List<String> quantities() {
    return List.of();
  }

  /** The names in its instances' {@link Instance#measures}, for tables, figures and claims. */
  default List<String> finalMeasureNames() {
    return List.of();
  }

  /** Those of its quantities and measures of which more is better. Of the others, less is. */
  default List<String> higherIsBetter() {
    return List.of();
  }

  /** What a built-in metric rests on. */
  @Api
  enum Basis {
    /** {@link Instance#truth}, for rel_err and snr. */
    TRUTH,
    /** {@link Instance#whiteOfSolution}, for psnr and ssim. */
    PICTURE,
    /** {@link Instance#heldOutAccuracy}, for test_accuracy. */
    LABELS
  }

  /**
   * Those that its instances may have when the inputs of these names are given. An experiment that
   * names a metric without its basis is refused before it runs.
   */
  default Set<Basis> bases(Set<String> given) {
    return Set.of(Basis.values());
  }

  /** The inputs that may have empty cells or NaN, which it then gets as NaN. */
  default List<String> inputsWithEmptyCells() {
    return List.of();
  }

  /** The inputs that may hold inf and -inf, as bounds do. Those with empty cells may not. */
  default List<String> inputsWithInfinities() {
    return List.of();
  }

  /** Settings with which the generator makes an instance small enough for 'splitbench check'. */
  default Map<String, String> settingsForChecks() {
    return Map.of();
  }

  /**
   * The size of an instance, told before it is built. If this is null, one is built and measured.
   *
   * @param fileBytes the length of all input files, or 0 where the generator runs
   */
  default @Nullable Footprint footprint(Params settings, double fileBytes) {
    return fileBytes > 0 ? Footprint.dense(fileBytes / Double.BYTES) : null;
  }
}
