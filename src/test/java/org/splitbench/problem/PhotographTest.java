package org.splitbench.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitbench.Cli;
import org.splitbench.Fixtures;
import org.splitbench.data.Data;
import org.splitbench.data.Source;
import org.splitbench.data.format.Readers;
import org.splitbench.experiment.plugin.ProblemContract;
import org.splitbench.linalg.Draws;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Vec;
import org.splitbench.model.Block;
import org.splitbench.model.Instance;
import org.splitbench.model.State;
import org.splitbench.solve.Outcome;

class PhotographTest {
  private static final Path PICTURES = Path.of("src/test/resources/faults/pictures");

  @Test
  void aPhotographGainsAndPeriodicBordersAreWarnedOf(@TempDir Path out) throws IOException {
    String solve =
        "solve tv-deblur --method bprsm --reference none --tol 1e-4 --data observed="
            + PICTURES.resolve("borders-observed.png")
            + " --data original="
            + PICTURES.resolve("borders-original.png");
    assertThat(Cli.ok(solve, "--out", out).out()).contains("borders=open is used");
    JsonObject measures = Cli.result(out).getAsJsonObject("measures");
    assertThat(measures.get("snr").getAsDouble())
        .isGreaterThan(measures.get("snr_degraded").getAsDouble() + 2);
    assertThat(Readers.read(new Source(out.resolve("solution.png"), "")).matrix().shape())
        .isEqualTo("40 x 48");
    assertThat(Cli.ok(solve, "--set borders=periodic --out", out).out())
        .contains("warning: the borders");
  }

  @Test
  void openBordersHaveTheRightGradientForAnUnevenKernel() {
    Matrix kernel = Fixtures.matrix(new double[] {0.1, 0.2, 0}, new double[] {0, 0.3, 0.4});
    Instance instance =
        Fixtures.build(
            "tv-deblur",
            Fixtures.pairs("size=11 borders=open"),
            Map.of("kernel", Data.of(kernel, "")));
    Block image = instance.model().y();
    ProblemContract.gradient(image.smooth(), image.operator().cols(), new Draws(0));
    Outcome run = Fixtures.solved(instance, "admm", 1e-5);
    assertThat(run.measures().get("snr")).isGreaterThan(run.measures().get("snr_degraded") + 10);
  }

  @ParameterizedTest
  @ValueSource(strings = {"camera", "chelsea", "coffee", "brick"})
  void aPeriodicBlurIsTakenForOneAndAnOpenOneIsNot(String picture) {
    for (String borders : List.of("periodic", "open")) {
      Map<String, Matrix> arrays =
          Fixtures.generated("tv-deblur", "picture=" + picture + " borders=" + borders).arrays();
      assertThat(Borders.wrap(Raster.of(arrays.get("observed")), Raster.of(arrays.get("kernel"))))
          .isEqualTo(borders.equals("periodic"));
    }
  }

  @Test
  void aPictureFrom0To1IsRestoredAsOneFrom0To255() {
    Instance unit =
        Fixtures.read(
            "tv-deblur", "", PICTURES, "observed=unit-range.npy kernel=unit-range-kernel.csv");
    Matrix observed = unit.arrays().get("observed");
    Matrix bright =
        Matrix.dense(
            observed.rows(),
            observed.cols(),
            observed.entries().copy().set(255, observed.entries()));
    Instance full =
        Fixtures.build(
            "tv-deblur",
            Map.of(),
            Map.of(
                "observed",
                Data.of(bright, ""),
                "kernel",
                Data.of(unit.arrays().get("kernel"), "")));
    Vec expected = full.solution(Fixtures.solved(full, "admm", 1e-6).state()).entries();
    State state = Fixtures.solved(unit, "admm", 1e-6).state();
    Fixtures.assertClose(Vec.of(unit.pictures(state).get(1).pixels()), expected, 1e-6);
    assertThat(unit.solution(state).entries().maxAbs()).isBetween(0.9, 1.1);
  }

  @Test
  void aStackIsNoSinglePicture() {
    assertThatThrownBy(() -> Fixtures.read("tv-deblur", "", PICTURES, "observed=stack.tif"))
        .hasMessageContaining("FILE#1");
    assertThat(
            Fixtures.read("tv-deblur", "", PICTURES, "observed=stack.tif#2")
                .arrays()
                .get("observed")
                .shape())
        .isEqualTo("6 x 8");
  }
}
