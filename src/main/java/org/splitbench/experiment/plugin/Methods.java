package org.splitbench.experiment.plugin;

import java.util.List;
import java.util.stream.Stream;
import org.splitbench.base.Names;
import org.splitbench.method.Method;
import org.splitbench.method.baseline.Admm;
import org.splitbench.method.baseline.BalancedAdmm;
import org.splitbench.method.baseline.CoordinateDescent;
import org.splitbench.method.baseline.Dpga;
import org.splitbench.method.baseline.FastAdmm;
import org.splitbench.method.baseline.Fista;
import org.splitbench.method.baseline.GbsAdmm;
import org.splitbench.method.baseline.JacobiAdmm;
import org.splitbench.method.baseline.OverRelaxedAdmm;
import org.splitbench.method.baseline.Pdcae;
import org.splitbench.method.baseline.Pdhg;
import org.splitbench.method.baseline.Presets;
import org.splitbench.method.baseline.Salm;
import org.splitbench.method.baseline.SpectralAdmm;
import org.splitbench.method.baseline.StochasticAdmm;
import org.splitbench.method.baseline.SvrgAdmm;
import org.splitbench.method.baseline.SweepBaselines;
import org.splitbench.method.family.Bprsm;
import org.splitbench.method.family.HybridBadmm;
import org.splitbench.method.family.SbAdmm;
import org.splitbench.method.family.TwoFactorAdmm;
import org.splitbench.method.family.TwoPAdmm;

/** The built-in methods. */
public final class Methods {
  public static final List<Method> FAMILIES =
      List.of(new SbAdmm(), new TwoFactorAdmm(), new TwoPAdmm(), new Bprsm(), new HybridBadmm());

  public static final List<Method> STOCHASTIC = List.of(new StochasticAdmm(), new SvrgAdmm());

  public static final List<Method> ALL =
      Stream.of(
              FAMILIES,
              List.<Method>of(
                  new Admm(),
                  new Fista(),
                  new Pdhg(),
                  new FastAdmm(),
                  new BalancedAdmm(),
                  new SpectralAdmm(),
                  new GbsAdmm(),
                  new JacobiAdmm(),
                  new CoordinateDescent(),
                  new OverRelaxedAdmm()),
              STOCHASTIC,
              Presets.ALL,
              List.<Method>of(new Dpga(), new Pdcae(), Salm.WITH_SEARCH, Salm.FULL_STEP),
              SweepBaselines.ALL)
          .flatMap(List::stream)
          .toList();

  private Methods() {}

  public static Method named(String name) {
    return Names.find("method", Names.bare(name), ALL, Method::name);
  }
}
