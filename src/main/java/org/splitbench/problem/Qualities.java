package org.splitbench.problem;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.splitbench.base.Metric;
import org.splitbench.problem.Problem.Basis;

/** Which of {@link Metric#QUALITY} an instance can have, told before its data is loaded. */
public final class Qualities {
  private Qualities() {}

  /**
   * It names all that the instance will have, and perhaps more: a script's generator may return a
   * truth and held-out data.
   *
   * @param given the names of the inputs that files give
   * @param tested whether held-out files are given
   */
  public static List<Metric> possible(Problem problem, Set<String> given, boolean tested) {
    boolean drawn = problem instanceof Drawn.Generating;
    Set<String> inputs = new HashSet<>(given);
    if (drawn) {
      inputs.addAll(Problems.inputs(problem));
    }
    Set<Basis> bases = problem.bases(inputs);
    List<Metric> all = new ArrayList<>();
    if (inputs.contains(Problems.TRUTH) || bases.contains(Basis.TRUTH)) {
      all.add(Metric.REL_ERR);
      if (bases.contains(Basis.PICTURE)) {
        all.addAll(List.of(Metric.PSNR, Metric.SSIM));
      }
    }
    if (tested || drawn) {
      all.add(Metric.TEST_LOSS);
      if (bases.contains(Basis.LABELS)) {
        all.add(Metric.TEST_ACCURACY);
      }
    }
    return all;
  }
}
