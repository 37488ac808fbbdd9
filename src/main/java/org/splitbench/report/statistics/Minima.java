package org.splitbench.report.statistics;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.splitbench.base.Groups;
import org.splitbench.base.Names;
import org.splitbench.base.Numbers;
import org.splitbench.experiment.rank.Contest;
import org.splitbench.experiment.store.RunRecord;
import org.splitbench.solve.Approach;
import org.splitbench.solve.Status;
import org.splitbench.solve.Target;

/** Where converged runs on one instance have ended at different objectives, and who ended above. */
public final class Minima {
  /** A smaller share of the objective changes no conclusion. */
  private static final double NOTABLE = 1e-3;

  /** By method: how far above the best each of its converged runs ended, as a share, or 0. */
  private final Map<String, List<Double>> excess = new LinkedHashMap<>();

  private final int instances;
  private int split;

  public Minima(List<Sample> samples) {
    record Ended(String method, RunRecord run) {}
    List<Ended> all =
        samples.stream()
            .flatMap(s -> s.runs().stream().map(run -> new Ended(s.name(), run)))
            .filter(one -> one.run.status() == Status.CONVERGED && !Contest.isViolating(one.run))
            .toList();
    Collection<List<Ended>> byInstance = Groups.of(all, one -> one.run.spec().instance()).values();
    instances = byInstance.size();
    for (List<Ended> own : byInstance) {
      double best = own.stream().mapToDouble(one -> one.run.result().objective()).min().orElse(0);
      for (Ended one : own) {
        excess.computeIfAbsent(one.method, name -> new ArrayList<>()).add(excess(one.run, best));
      }
      split += own.stream().anyMatch(one -> excess(one.run, best) > 0) ? 1 : 0;
    }
  }

  /** 0 for a difference that the run's tolerance can explain. */
  private static double excess(RunRecord run, double best) {
    Approach approach = run.approach();
    double unit =
        approach == null || approach.unit() == 0 ? Math.max(1, Math.abs(best)) : approach.unit();
    double above = run.result().objective() - best;
    double vague = 10 * Target.tolerance(run.spec().stop()) * unit;
    return above > NOTABLE * Math.abs(best) + vague ? above / Math.max(Math.abs(best), vague) : 0;
  }

  /** How many of that method's converged runs ended above the best. */
  long above(String method) {
    return excess.getOrDefault(method, List.of()).stream().filter(share -> share > 0).count();
  }

  /** Empty where all agree. */
  public String describe() {
    List<String> above = new ArrayList<>();
    excess.forEach(
        (method, shares) -> {
          double most = Collections.max(shares);
          if (most > 0) {
            above.add(
                "%s on %d of its %d converged runs (%s)"
                    .formatted(
                        method,
                        above(method),
                        shares.size(),
                        most < 10
                            ? "by up to " + Numbers.brief(100 * most, 3) + "%"
                            : "by over ten times"));
          }
        });
    return split == 0
        ? ""
        : "Converged runs ended at different objectives on %d of %d instances, so the quickest may not be the best. Above the lowest objective ended %s."
            .formatted(split, instances, Names.listed(above));
  }
}
