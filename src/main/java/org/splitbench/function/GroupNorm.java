package org.splitbench.function;

import java.util.Arrays;
import java.util.function.Supplier;
import org.apache.commons.math3.stat.StatUtils;
import org.splitbench.base.InputException;
import org.splitbench.linalg.Vec;
import org.splitbench.model.Prox;
import org.splitbench.term.Argument;
import org.splitbench.term.Call;
import org.splitbench.term.Signature;
import org.splitbench.term.Term;

/** weight times the sum of the groups' Euclidean norms. */
public final class GroupNorm implements ConvexPenalty {
  public static final Term TERM =
      Term.proximal(
          Signature.of(
              "group_norm",
              "\\sum_g \\|{%s}_g\\|_2",
              Argument.variable("v"),
              Argument.array("groups")),
          GroupNorm::parts);

  public static final Term EUCLIDEAN =
      Term.proximal(
          Signature.of("l2", "\\|%s\\|_2", Argument.variable("v")),
          call -> () -> new GroupNorm(call.weight(), new int[call.shape().size()]));

  public static final Term OF_COLUMNS =
      Term.proximal(
          Signature.of("l21", "\\|%s\\|_{2,1}", Argument.variable("V")),
          call -> {
            int[] columns = new int[call.shape().size()];
            Arrays.setAll(columns, k -> k / call.shape().rows());
            return () -> new GroupNorm(call.weight(), columns);
          });

  private final double weight;
  private final int[] groups;
  private final double[] norms;

  public GroupNorm(double weight, int[] labels) {
    this.weight = weight;
    int[] distinct = Arrays.stream(labels).distinct().sorted().toArray();
    groups = Arrays.stream(labels).map(label -> Arrays.binarySearch(distinct, label)).toArray();
    norms = new double[distinct.length];
  }

  private static Supplier<Prox> parts(Call call) {
    double[] labels = call.entries("groups").toArray();
    if (Arrays.stream(labels).anyMatch(label -> label != (int) label)) {
      throw call.error(
          "groups", "the groups are whole numbers, one for each entry of " + call.written("v"));
    }
    int[] whole = Arrays.stream(labels).mapToInt(label -> (int) label).toArray();
    return () -> new GroupNorm(call.weight(), whole);
  }

  private double[] norms(Vec v) {
    if (v.size() != groups.length) {
      throw new InputException(
          "the group norm has %d labels, but its block has %d entries", groups.length, v.size());
    }
    Arrays.fill(norms, 0);
    for (int i = 0; i < groups.length; i++) {
      norms[groups[i]] += v.get(i) * v.get(i);
    }
    Arrays.setAll(norms, g -> Math.sqrt(norms[g]));
    return norms;
  }

  @Override
  public double value(Vec v) {
    return weight * StatUtils.sum(norms(v));
  }

  @Override
  public void apply(Vec v, double step) {
    double[] shares = norms(v);
    Arrays.setAll(shares, g -> shares[g] <= weight * step ? 0 : 1 - weight * step / shares[g]);
    v.fill(i -> shares[groups[i]] * v.get(i));
  }

  @Override
  public double weight() {
    return weight;
  }
}
