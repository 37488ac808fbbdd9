package org.splitbench.base;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class MetricTest {
  @Test
  void aDeclarationOutranksTheEndingOfItsName() {
    assertEquals(Metric.Kind.RESIDUAL, Metric.named("equ_err").kind());
    assertEquals(Metric.Kind.RESIDUAL, Metric.named("opt_err").kind());
    assertTrue(Metric.named("seconds").isCost());
    assertEquals("Time (s)", Metric.named("seconds").labelWithUnit());
    assertEquals(-1, Metric.named("snr").better().sign());
  }

  @Test
  void aPlugInsMeasuresKeepWhatTheirEndingsMeant() {
    Metric error = Metric.named("support_err");
    assertEquals(Metric.Kind.ERROR, error.kind());
    assertTrue(error.axis().isLog(false));
    assertEquals(3, error.digits());
    assertTrue(Metric.named("inner_seconds").isTime());
    assertFalse(Metric.named("inner_seconds").isCost());
    assertTrue(Metric.named("bound_violations").isFact());
    assertEquals(Metric.of("edges", Metric.Kind.VALUE), Metric.named("edges"));
    assertEquals(Metric.Kind.GIVEN, Metric.named("param.beta").kind());
    assertEquals(Metric.Kind.GIVEN, Metric.named("set.seconds").kind());
  }

  @Test
  void whatHasNoTotalIsNotSummed() {
    assertEquals(
        List.of("converged", "obj_err", "diverged", "norm_seconds"),
        Metric.names(Metric.FINAL.stream().filter(metric -> !metric.summable()).toList()));
    assertFalse(Metric.named("param.beta").summable());
    assertTrue(Metric.named("support_err").summable());
  }

  @Test
  void poolingSkipsMissingValuesAndKeepsInfiniteOnes() {
    assertEquals(2, Pooling.MEDIAN.of(new double[] {9, Double.NaN, 1, 2}));
    assertEquals(4, Pooling.MEAN.of(new double[] {9, Double.NaN, 1, 2}));
    assertEquals(
        Double.POSITIVE_INFINITY, Pooling.MEDIAN.of(new double[] {1, Double.POSITIVE_INFINITY}));
    assertEquals(Double.NaN, Pooling.MEAN.of(new double[] {Double.NaN}));
  }
}
