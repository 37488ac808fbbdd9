package org.splitbench.experiment.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitbench.Cli;
import org.splitbench.experiment.foreign.Scripts;

/** The scripts and problem files that 4c60393 ran. They are never edited. */
class ReleasedFilesTest {
  private static final Path RELEASE = Path.of("src/test/resources/releases/4c60393");

  @TempDir Path out;

  private double objective() throws IOException {
    return Cli.result(out).get("objective").getAsDouble();
  }

  @ParameterizedTest
  @CsvSource({
    "ista.py, obj_err",
    "plain_admm.py, kkt",
    "any_blocks.py, kkt",
    "octave/ista.m, obj_err",
    "octave/plain_admm.m, kkt",
    "octave/any_blocks.m, kkt"
  })
  void aScriptSolvesTheLasso(String file, String rule) throws IOException, InterruptedException {
    Scripts.needPython();
    Scripts.needInterpreterOf(file);
    Cli.ok(
        "solve lasso --set m=10 --set n=20 --figures svg --stop",
        rule,
        "--plugin",
        RELEASE.resolve(file),
        "--out",
        out);
    assertThat(objective()).isCloseTo(0.463656691, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "lad, A=tall.csv#features b=tall.csv#labels, 102.232974",
    "basis-pursuit, A=wide.csv#features b=wide.csv#labels, 5.93059592",
    "covariance-selection, S=covariance.csv, 8.02960406",
    "matrix-completion, C=gaps.csv, 7.44560283",
    "sparse-logistic, A=classes.csv#features labels=classes.csv#labels, 0.403173995",
    "stable-pcp, C=spiked.csv, 31.7712318"
  })
  void aProblemFileKeepsItsOptimum(String name, String data, double optimum) throws IOException {
    Cli.ok(
        "solve",
        name,
        "--method admm --reference none --figures svg --plugin",
        RELEASE.resolve(name + ".yaml"),
        data.replaceAll("(\\w+)=", "--data $1=" + RELEASE + "/data/"),
        "--out",
        out);
    assertThat(objective()).isCloseTo(optimum, within(1e-5 * optimum));
  }

  @Test
  void aProblemFileKeepsTheNamesThatItChose() throws IOException {
    Cli.ok(
        "solve own-names --method admm --figures svg --plugin",
        RELEASE.resolve("own-names.yaml"),
        "--out",
        out);
    // Soft thresholding of (3, -2, 0.25) by 1.
    assertThat(objective()).isCloseTo(4.03125, within(1e-5));
  }
}
