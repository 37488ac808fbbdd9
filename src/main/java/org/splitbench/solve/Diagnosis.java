package org.splitbench.solve;

import java.util.Map;
import java.util.Optional;
import org.splitbench.base.Metric;
import org.splitbench.linalg.Vec;
import org.splitbench.model.Penalty;

/** Says why a run has not reached a solution, as far as its end shows. */
record Diagnosis(
    Attempts attempts, Stop stop, Status status, Map<String, Double> measures, Theory theory) {
  /** Empty for a run that has ended well. */
  Optional<String> note() {
    return switch (status) {
      case CONVERGED, COMPLETED -> Optional.empty();
      case INFEASIBLE ->
          Optional.of(
              "this is not a solution: a certificate shows that no point meets the constraint");
      case UNBOUNDED ->
          Optional.of(
              "this is not a solution: a certificate shows that the objective is unbounded below");
      default ->
          Optional.of("this is not a solution" + symptom() + "; the likely cause: " + cause());
    };
  }

  private String symptom() {
    Attempt attempt = attempts.leader();
    return attempt
        .evidenceOfStall()
        .map(evidence -> ": the stopping rule is met, but " + evidence)
        .or(
            () ->
                attempt
                    .accuracy()
                    .veto()
                    .filter(veto -> isVetoed())
                    .map(veto -> ": the KKT residual is small, but " + veto))
        .orElse("");
  }

  private boolean isVetoed() {
    return stop.rule() == Stop.Rule.KKT && kkt() <= stop.tol();
  }

  private double kkt() {
    return measures.getOrDefault(Metric.KKT.name(), Double.NaN);
  }

  /** The method comes first. The data is named only where it was measured to be awkward. */
  private String cause() {
    Workspace space = attempts.leader().space();
    if (status == Status.DIVERGED) {
      return theory.standing() == Theory.Side.OUTSIDE
          ? "the run lies outside the method's theorem"
          : "steps that are too long, or overflow";
    } else if (hasOtherSign(space)) {
      return "the multiplier has the other sign; the Lagrangian here is F - lambda'(A x + B y - b)";
    } else if (status == Status.TIME_LIMIT) {
      return "too little time; raise the time limit";
    } else if (status == Status.STALLED && stop.rule() == Stop.Rule.KKT) {
      return "numbers far larger than the objective, which cancel; centre the data, or bound the"
          + " variables";
    } else if (attempts.leader().isLost()) {
      return "the method's steps do not settle, and it has been nearer a solution before"
          + (theory.standing() == Theory.Side.OUTSIDE ? "; it lies outside its theorem" : "");
    } else if (status == Status.STALLED && space.forgone().isEmpty()) {
      return stop.rule() == Stop.Rule.OBJ_ERR
          ? "the reference optimum is too high"
          : "this rule measures no distance from a solution; use the rule "
              + (space.hasMultiplier() ? "kkt" : "obj_err");
    } else if (!space.forgone().isEmpty()) {
      return attempts.whyForgone() + "; with the defaults of admm, " + space.forgone();
    } else if (isVetoed()) {
      return "too few iterations, or rounding; raise the cap or the tolerance, or centre the data";
    }
    return slowness(space);
  }

  /** A script keeps its own multiplier, so a wrong convention does not show in its steps. */
  private boolean hasOtherSign(Workspace space) {
    if (space.foreign() == null || space.equilibration().isPresent()) {
      return false;
    }
    Vec lambda = space.user().multiplier();
    lambda.set(-1, lambda);
    double flipped = attempts.leader().accuracy().kkt(Double.POSITIVE_INFINITY);
    lambda.set(-1, lambda);
    return flipped < kkt() / 10;
  }

  private String slowness(Workspace space) {
    Penalty penalty = space.working().penalty();
    if (Double.isFinite(space.user().outlierCap())) {
      return "too few iterations; some entries of the data are far larger than the rest, so raise"
          + " the cap, or remove them if they are fill values";
    }
    return penalty.isFixed()
        ? "too few iterations for these step parameters; raise the cap, or leave the penalty unset"
        : "too few iterations for this method; raise the cap, try another, or centre the data";
  }
}
