package org.splitbench.solve;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.ForeignException;
import org.splitbench.base.Lazy;
import org.splitbench.base.Metric;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Vec;
import org.splitbench.model.Instance;
import org.splitbench.model.Picture;
import org.splitbench.model.PictureRole;
import org.splitbench.model.State;

/**
 * Measures how good a run's iterates are: against the truth after every iteration, and by the
 * costly gauges when it is asked to. A name that the problem or the method has for itself is left
 * to it.
 */
public final class Quality {
  /** The gauges skip a turn while they have taken more than this share of the run's wall time. */
  private static final double SHARE = 1.0 / 8;

  /** Below these nanoseconds they skip none, so that a short run's curves repeat exactly. */
  private static final long FREE = 200_000_000;

  private final Instance instance;
  private final Trace trace;
  private final Set<String> taken;
  private final @Nullable Vec truth;
  private final double truthNorm;
  private final double white;
  private final List<Gauge> gauges = new ArrayList<>();
  private final Map<String, Double> measures = new TreeMap<>();
  private final int relErr;
  private final int psnr;
  private final @Nullable Lazy<Ssim> ssim;
  private double error = Double.NaN;
  private long begun;
  private long spent;
  private int gaps;

  /** The columns that the trace has by now are taken. */
  public Quality(Instance instance, State start, List<Gauge> further, Trace trace) {
    this.instance = instance;
    this.trace = trace;
    taken = new HashSet<>(Metric.names(Metric.QUALITY));
    taken.removeIf(
        name -> !trace.has(name) && further.stream().noneMatch(one -> one.names().contains(name)));
    Vec known = instance.truth().orElse(null);
    truth = known;
    truthNorm = known == null ? Double.NaN : known.norm();
    white = known == null ? Double.NaN : instance.whiteOfSolution();
    relErr = known == null ? -1 : column(Metric.REL_ERR);
    psnr = white > 0 ? column(Metric.PSNR) : -1;
    Matrix shape = instance.solution(start);
    int height = shape.rows();
    ssim =
        known != null && white > 0 && Math.min(height, shape.cols()) >= Ssim.SIDE
            ? new Lazy<>(() -> new Ssim(known.toArray(), height, white))
            : null;
    if (ssim != null && !taken.contains(Metric.SSIM.name())) {
      gauges.add(
          new Gauge(
              List.of(Metric.SSIM.name()),
              state -> new double[] {ssim(instance.solution(state).entries().toArray())}));
    }
    gauges.addAll(further);
    gauges.forEach(gauge -> gauge.names().forEach(trace::column));
  }

  private int column(Metric metric) {
    return taken.contains(metric.name()) ? -1 : trace.column(metric.name());
  }

  private double ssim(double[] picture) {
    return ssim == null ? Double.NaN : ssim.get().of(picture);
  }

  public boolean hasTruth() {
    return truth != null;
  }

  /** Call it for each iterate, before its row is added to the trace. */
  public double snr(Vec solution) {
    error = truth == null ? Double.NaN : solution.distance(truth);
    return 20 * Math.log10(truthNorm / error);
  }

  private double psnr(double distance) {
    return 20 * Math.log10(white * Math.sqrt(requireNonNull(truth).size()) / distance);
  }

  /** Puts what follows from the latest SNR in the latest row. */
  public void traceErrors() {
    if (relErr >= 0) {
      trace.put(relErr, error / truthNorm);
    }
    if (psnr >= 0) {
      trace.put(psnr, psnr(error));
    }
  }

  /** Puts the gauges in the latest row, unless they have had their share of the time. */
  public void traceGauges(Supplier<State> state) {
    if (gauges.isEmpty()) {
      return;
    }
    long now = System.nanoTime();
    if (begun == 0) {
      // The first reading includes their set-up.
      attempt(state.get());
      begun = now;
    } else if (spent <= Math.max(FREE, SHARE * (double) (now - begun))) {
      attempt(state.get());
      spent += System.nanoTime() - now;
    }
  }

  /**
   * A measure may be undefined at an early iterate, such as 0. At the last, its fault is the run's.
   */
  private void attempt(State state) {
    try {
      read(state);
    } catch (ForeignException e) {
      gaps++;
    }
  }

  /** What the run's result should say. */
  List<String> notes() {
    return gaps == 0
        ? List.of()
        : List.of(
            "a measure failed at " + gaps + " iterates before the last, so its curve has gaps");
  }

  private void read(State state) {
    for (Gauge gauge : gauges) {
      double[] values = gauge.values().apply(state);
      for (int k = 0; k < values.length; k++) {
        measures.put(gauge.names().get(k), values[k]);
        trace.put(trace.column(gauge.names().get(k)), values[k]);
      }
    }
  }

  /** The final figures, which the latest row gets too. The state is null if there is no point. */
  public Map<String, Double> finish(@Nullable State last) {
    measures.clear();
    if (relErr >= 0) {
      measures.put(Metric.REL_ERR.name(), error / truthNorm);
    }
    if (psnr >= 0) {
      measures.put(Metric.PSNR.name(), psnr(error));
    }
    if (last != null && trace.rows() > 0) {
      read(last);
      if (truth != null && white > 0) {
        instance.pictures(last).stream()
            .filter(picture -> PictureRole.of(picture.name()) == PictureRole.DEGRADED)
            .forEach(this::measureDegraded);
      }
    }
    return measures;
  }

  private void measureDegraded(Picture observed) {
    double[] clean = requireNonNull(truth).toArray();
    if (observed.pixels().length == clean.length) {
      double[] pixels = MathArrays.scale(white / 255, observed.pixels());
      double distance = MathArrays.distance(pixels, clean);
      measures.put(Metric.SNR_DEGRADED.name(), 20 * Math.log10(truthNorm / distance));
      measures.put(Metric.PSNR_DEGRADED.name(), psnr(distance));
      measures.put(Metric.SSIM_DEGRADED.name(), ssim(pixels));
    }
  }
}
