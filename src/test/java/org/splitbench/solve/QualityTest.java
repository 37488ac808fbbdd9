package org.splitbench.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitbench.Cli;
import org.splitbench.Fixtures;
import org.splitbench.data.Source;
import org.splitbench.data.format.Readers;
import org.splitbench.experiment.plugin.Methods;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;
import org.splitbench.model.Block;
import org.splitbench.model.Instance;
import org.splitbench.model.Model;
import org.splitbench.model.State;
import tech.tablesaw.api.Table;

class QualityTest {
  @TempDir Path folder;

  /**
   * The values are from scikit-image 0.19, with gaussian_weights and without use_sample_covariance.
   */
  @ParameterizedTest
  @CsvSource({
    "11,11,255,0.9030068683261648,17.37033078430439",
    "13,30,1,0.918068591891167,17.30762164864917",
    "40,17,65535,0.9169161988026436,17.340644197832354"
  })
  void psnrAndSsimAreThoseOfScikitImage(
      int rows, int cols, double white, double ssim, double psnr) {
    Vec truth = Vec.zeros(rows * cols).fill(k -> k * 37 % 101 / 100.0 * white);
    Model model = Model.of(List.of(Block.plus(Operator.identity(rows * cols))));
    Instance picture =
        new Instance() {
          @Override
          public Model model() {
            return model;
          }

          @Override
          public Matrix solution(State state) {
            return Matrix.dense(rows, cols, state.x().value());
          }

          @Override
          public Optional<Vec> truth() {
            return Optional.of(truth);
          }

          @Override
          public double whiteOfSolution() {
            return white;
          }
        };
    State state = State.of(model);
    Vec restored = state.x().value().fill(k -> 0.8 * truth.get(k) + white * 0.1 * Math.sin(k));
    Trace trace = new Trace(1);
    Quality quality = new Quality(picture, state, List.of(), trace);
    trace.add(0, 0, 0, quality.snr(restored), 0);
    Map<String, Double> measures = quality.finish(state);
    assertThat(measures.get("ssim")).isCloseTo(ssim, within(1e-12));
    assertThat(measures.get("psnr")).isCloseTo(psnr, within(1e-12));
    assertThat(measures.get("rel_err"))
        .isCloseTo(restored.distance(truth) / truth.norm(), within(1e-15));
  }

  @ParameterizedTest
  @ValueSource(strings = {"periodic", "open"})
  void aRestoredPictureIsScoredAsItIsWritten(String borders) {
    Instance instance = Fixtures.generated("tv-deblur", "size=24 borders=" + borders);
    Outcome run =
        new Driver(instance, Methods.named("admm"), Map.of(), Stop.after(60))
            .tracingKkt(true)
            .run();
    double[] truth = instance.truth().orElseThrow().toArray();
    double[] restored = instance.solution(run.state()).entries().toArray();
    Ssim ssim = new Ssim(truth, 24, 255);
    assertThat(run.measures().get("ssim")).isEqualTo(ssim.of(restored));
    assertThat(run.measures().get("psnr"))
        .isCloseTo(20 * Math.log10(255 * 24 / MathArrays.distance(truth, restored)), within(1e-10));
    assertThat(run.measures().get("ssim_degraded"))
        .isCloseTo(ssim.of(instance.arrays().get("observed").entries().toArray()), within(1e-12));
    assertThat(run.trace().table(0).doubleColumn("ssim").get(59))
        .isEqualTo(run.measures().get("ssim"));
  }

  @Test
  void aGaugeIsThinnedAndMovesNoIterate() {
    Instance instance = Fixtures.generated("lasso", "m=8 n=12 nonzeros=2");
    int[] calls = {0};
    Gauge gauge = new Gauge(List.of("calls"), state -> new double[] {++calls[0]});
    Supplier<Driver> drivers =
        () ->
            new Driver(instance, Methods.named("admm"), Map.of(), Stop.after(20_000))
                .tracingKkt(true);
    Outcome run = drivers.get().measuring(List.of(gauge)).run();
    assertThat(calls[0]).isBetween(100, 250);
    assertThat(run.measures()).containsEntry("calls", (double) calls[0]);
    assertThat(Curve.of(run.trace(), 0).column("calls")).contains(1, 2, 100, calls[0]);
    assertThat(run.trace().digest()).isEqualTo(drivers.get().run().trace().digest());
  }

  @Test
  void aColumnMayJoinALongTraceLate() {
    try (Trace trace = new Trace(80_000)) {
      for (int k = 0; k < 80_000; k++) {
        trace.add(k, -k, 0, 0, 0);
        if (k >= 40_000) {
          trace.put(trace.column(k < 70_000 ? "late" : "later"), k);
        }
      }
      Table table = trace.table(Double.NaN);
      assertThat(table.doubleColumn("objective").sum()).isEqualTo(-79_999 * 40_000.0);
      assertThat(table.doubleColumn("late").countMissing()).isEqualTo(50_000);
      assertThat(table.doubleColumn("late").get(69_999)).isEqualTo(69_999);
      assertThat(table.doubleColumn("later").get(70_000)).isEqualTo(70_000);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fused-lasso",
        "graph-logistic --plugin experiments/comparison/problems/graph-logistic.yaml"
      })
  void theAccuracyIsTheShareOfRightSigns(String problem) throws IOException {
    Random random = new Random(0);
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < 60; i++) {
      double[] a = DoubleStream.generate(random::nextGaussian).limit(4).toArray();
      rows.add(a[0] + "," + (a[0] + a[1]) + "," + a[2] + "," + (a[0] - a[2] + a[3] > 0 ? 1 : -1));
    }
    Path train = Files.write(folder.resolve("train.csv"), rows.subList(0, 25));
    Path test = Files.write(folder.resolve("test.csv"), rows.subList(25, 60));
    Cli.ok(
        "solve " + problem + " --method admm --iterations 30 --reference none --figures svg",
        List.of(
            "--data", "features=" + train + "#features", "--data", "labels=" + train + "#labels"),
        List.of("--test", "features=" + test + "#features", "--test", "labels=" + test + "#labels"),
        "--out",
        folder.resolve("out"));
    double[] x =
        Files.readAllLines(folder.resolve("out/solution.csv")).stream()
            .mapToDouble(Double::parseDouble)
            .toArray();
    Matrix features = Readers.read(Source.parse(folder, "test.csv#features")).matrix();
    Vec labels = Readers.read(Source.parse(folder, "test.csv#labels")).matrix().entries();
    Vec scores = labels.copy();
    features.apply(1, Vec.of(x), scores);
    double right = scores.sum(i -> scores.get(i) > 0 == labels.get(i) > 0 ? 1 : 0) / 35;
    assertThat(right).isBetween(0.5, 0.99);
    assertThat(
            Cli.result(folder.resolve("out"))
                .getAsJsonObject("measures")
                .get("test_accuracy")
                .getAsDouble())
        .isEqualTo(right);
  }
}
