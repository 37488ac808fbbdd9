package org.splitbench.experiment.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitbench.Cli;
import org.splitbench.data.Source;
import org.splitbench.data.format.Readers;
import org.splitbench.experiment.store.Results;

class HeldOutLossTest {
  private static final String TALL = "examples/problems/data/tall.csv";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "lasso,false",
    "l1-l2,false",
    "lasso --set standardize=true,false",
    "nnls --plugin examples/NonnegativeLeastSquares.java,false",
    "split-lasso --plugin experiments/boyd2011/problems/split-lasso.yaml,false",
    "lad --plugin examples/problems/lad.yaml,true"
  })
  void theTestLossIsTheLossOnTheHeldOutRows(String problem, boolean absolute) throws IOException {
    Path test = Files.writeString(folder.resolve("test.csv"), "1,2,3,4,5\n-1,0.5,0,2,3\n");
    Path out = folder.resolve("out");
    Cli.ok(
        "solve",
        problem,
        "--method admm --figures svg --data A=%1$s#features --data b=%1$s#labels --test A=%2$s#features --test b=%2$s#labels"
            .formatted(TALL, test),
        "--out",
        out);
    double[] v =
        Readers.read(new Source(out.resolve("solution.csv"), "")).matrix().entries().toArray();
    double[] all = Readers.read(new Source(Path.of(TALL), "")).matrix().entries().toArray();
    double loss = 0;
    for (double[] row : new double[][] {{1, 2, 3, 4, 5}, {-1, 0.5, 0, 2, 3}}) {
      double error = 0;
      for (int j = 0; j < 5; j++) {
        boolean standard = problem.contains("standardize");
        double entry = row[j] - (standard ? StatUtils.mean(all, 40 * j, 40) : 0);
        error +=
            j == 4
                ? -entry
                : v[j]
                    * entry
                    / (standard ? Math.sqrt(StatUtils.populationVariance(all, 40 * j, 40)) : 1);
      }
      loss += absolute ? Math.abs(error) : error * error / 2;
    }
    assertThat(Results.readAll(out).get(0).rows().get(0).run().metric("test_loss"))
        .isCloseTo(loss, withinPercentage(1e-9));
    Cli.ok("verify", out);
  }

  @Test
  void heldOutDataOfAnotherWidthIsNamed() throws IOException {
    Path test = Files.writeString(folder.resolve("test.csv"), "1,2,3\n-1,0.5,0\n");
    Cli refused =
        Cli.run(
            "solve lasso --method admm --data A=%1$s#features --data b=%1$s#labels --test A=%2$s#features --test b=%2$s#labels"
                .formatted(TALL, test),
            "--out",
            folder.resolve("out"));
    assertThat(refused.err()).contains("held-out", "2 entries", "gives 4");
  }

  /** Each would give the training loss, or the penalty, whatever the held-out rows hold. */
  @ParameterizedTest
  @CsvSource({
    "squared_norm(r) + l1(x) + l1(s),A * x + s + r = b",
    "huber(r) + l1(x),r + A * x = b"
  })
  void aLossThatDoesNotFollowFromTheSolutionIsRefused(String minimize, String constraint)
      throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("mine.yaml"),
            "inputs: [A, b]\nminimize: %s\nsubject_to: %s".formatted(minimize, constraint));
    Cli refused =
        Cli.run(
            "solve mine --plugin",
            file,
            "--method admm --data A=%1$s#features --data b=%1$s#labels --test A=%1$s#features --test b=%1$s#labels"
                .formatted(TALL),
            "--out",
            folder.resolve("out"));
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("That needs two variables");
  }
}
