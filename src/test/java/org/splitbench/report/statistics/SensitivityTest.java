package org.splitbench.report.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitbench.Cli;
import org.splitbench.experiment.definition.SobolDesign;

class SensitivityTest {
  private static final String SMALL =
      "sensitivity lasso --method bprsm --set m=12 --set n=6 --max-iterations 400 --figures svg";

  @TempDir Path folder;

  private static void assertIndices(ToDoubleFunction<double[]> f, double[] first, double[] total) {
    List<SobolIndices> found =
        SobolIndices.of(
            Arrays.stream(SobolDesign.points(first.length, 4096)).mapToDouble(f).toArray(),
            first.length);
    for (int i = 0; i < first.length; i++) {
      assertThat(found.get(i).first().value()).isCloseTo(first[i], within(0.01));
      assertThat(found.get(i).total().value()).isCloseTo(total[i], within(0.01));
      assertThat(total[i]).isBetween(found.get(i).total().low(), found.get(i).total().high());
    }
  }

  @Test
  void theIshigamiFunctionHasItsKnownIndices() {
    double one = Math.pow(1 + 0.1 * Math.pow(Math.PI, 4) / 5, 2) / 2;
    double two = 49.0 / 8;
    double both = 0.08 * Math.pow(Math.PI, 8) / 225;
    double all = one + two + both;
    assertIndices(
        u -> {
          double[] x = Arrays.stream(u).map(v -> Math.PI * (2 * v - 1)).toArray();
          return Math.sin(x[0]) * (1 + 0.1 * Math.pow(x[2], 4)) + 7 * Math.pow(Math.sin(x[1]), 2);
        },
        new double[] {one / all, two / all, 0},
        new double[] {(one + both) / all, two / all, both / all});
  }

  @Test
  void sobolsGFunctionHasItsKnownIndices() {
    double[] a = {0, 1, 4.5, 9, 99};
    double[] parts = Arrays.stream(a).map(v -> 1 / (3 * (1 + v) * (1 + v))).toArray();
    double product = Arrays.stream(parts).reduce(1, (p, v) -> p * (1 + v));
    assertIndices(
        u ->
            IntStream.range(0, 5)
                .mapToDouble(i -> (Math.abs(4 * u[i] - 2) + a[i]) / (1 + a[i]))
                .reduce(1, (p, v) -> p * v),
        Arrays.stream(parts).map(v -> v / (product - 1)).toArray(),
        Arrays.stream(parts).map(v -> v * product / (1 + v) / (product - 1)).toArray());
  }

  @Test
  void itNamesWhatMattersAndWhatDrivesDivergenceAndResumes() throws IOException {
    String command =
        SMALL + " --param beta=1 --vary tau=0.2:2 --vary r1=1:1.001 --samples 32 --out";
    assertThat(Cli.ok(command, folder).out())
        .contains("tau matters most", "comes from r1", "% diverged", "depends most on tau");
    assertThat(Cli.column(folder.resolve("indices.csv"), "total_high")[1]).isLessThan(0.05);
    Map<String, String> tau = Cli.csv(folder.resolve("indices.csv")).get(0);
    assertThat(tau)
        .containsEntry("parameter", "tau")
        .containsKeys("first", "first_low", "first_high", "total_low", "total_high");
    assertThat(Double.parseDouble(tau.get("good_from"))).isBetween(0.3, 1.0);
    assertThat(Cli.ok(command, folder, "--jobs 2").err()).contains("128 runs, 0 to compute");
  }

  /** The true sum is 1. These are from SciPy's Sobol points, with as many skipped as are taken. */
  @ParameterizedTest
  @CsvSource({"32,1.2432", "64,1.0477", "128,1.0027"})
  void theTotalsOfASumApproachOne(int samples, double expected) {
    double[] sums =
        Arrays.stream(SobolDesign.points(8, samples))
            .mapToDouble(u -> Arrays.stream(u).sum())
            .toArray();
    double total = SobolIndices.of(sums, 8).stream().mapToDouble(i -> i.total().value()).sum();
    assertThat(total).isCloseTo(expected, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({"obj_err", "objective"})
  void roundingIsNoVariation(String metric) {
    assertThat(
            Cli.ok(
                    SMALL,
                    "--tol 1e-13 --vary beta=log:0.5:2 --vary alpha=0:0.3 --samples 4 --metric",
                    metric,
                    "--out",
                    folder)
                .out())
        .contains(metric + " does not vary");
  }

  @Test
  void itSaysWhenTheSamplesAreTooFew() {
    assertThat(Cli.ok(SMALL, "--samples 4 --out", folder).out())
        .contains("too few to rank", "typical_beta");
  }

  @ParameterizedTest
  @CsvSource({
    "--vary alpha=1:1,empty",
    "--vary alpha=1:0,reversed",
    "--vary ALPHA=1:0,reversed",
    "--vary alpha=log:-1:1,above 0",
    "--vary alpa=0:1,unknown parameter",
    "--vary beta=0:1,beta must be above 0",
    "--vary tau,declares no range",
    "--vary alpha=0:1 --param alpha=0,both fixed and varied",
    "--samples 100000,limit is 200000",
    "--metric speed,unknown metric"
  })
  void aBadRequestIsRefusedBeforeAnythingRuns(String words, String cause) {
    Cli refused = Cli.run(SMALL, words, "--out", folder.resolve("out"));
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains(cause);
    assertThat(folder.resolve("out")).doesNotExist();
  }
}
