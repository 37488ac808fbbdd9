package org.splitbench.experiment.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitbench.Cli;

/**
 * Each training set is the identity with the labels 4, 3 and 2, whose lasso solution is (3, 2, 1).
 */
class HeldOutColumnsTest {
  private static final String TABLE = "p,q,r,y\n1,0,0,4\n0,1,0,3\n0,0,1,2\n";

  @TempDir Path folder;

  private Cli run(String command, String training, String test, String part) throws IOException {
    Path first = Files.writeString(folder.resolve("training"), training.replace(';', '\n'));
    Path second = Files.writeString(folder.resolve("test"), test.replace(';', '\n'));
    return Cli.run(
        command,
        "--method coordinate-descent --figures svg",
        "--data A=%1$s%3$s --data b=%1$s#labels --test A=%2$s%3$s --test b=%2$s#labels"
            .formatted(first, second, part),
        "--out",
        folder.resolve("out"));
  }

  private Cli solve(String training, String test, String part) throws IOException {
    return run("solve lasso --set sigma=1", training, test, part);
  }

  private double loss() throws IOException {
    return Cli.column(folder.resolve("out/runs.csv"), "test_loss")[0];
  }

  @ParameterizedTest
  @CsvSource({
    "4 1:1;3 2:1;2 3:1, 0 2:1, 2, false",
    "4 1:1;3 2:1;2 3:1, 0 2:1 7:5, 2, true",
    "4 0:1;3 1:1;2 2:1, 0 1:1, 2, false",
    "4 1:1;3 2:1;2 3:1, 0 0:9 1:1, 4.5, true"
  })
  void aLibsvmIndexMeansTheSameColumnInBothFiles(
      String training, String test, double loss, boolean unseen) throws IOException {
    Cli done = solve(training, test, "");
    assertThat(done.status()).as(done.err()).isZero();
    assertThat(loss()).isCloseTo(loss, within(1e-12));
    assertThat(done.out().contains("training data lacks")).isEqualTo(unseen);
  }

  @Test
  void columnsInAnotherOrderAreRefusedUntilTheyAreListed() throws IOException {
    String test = "p,r,q,label\n0,0,1,0\n";
    assertThat(solve(TABLE, test, "#features").err())
        .contains("'r'", "column 2", "column 3", "FILE#p,q,r");
    assertThat(solve(TABLE, test, "#p,q,r").out()).doesNotContain("warning");
    assertThat(loss()).isCloseTo(2, within(1e-12));
  }

  @Test
  void labelsAmongTheFeaturesAreNamed() throws IOException {
    assertThat(solve(TABLE, TABLE, "").out()).contains("last column of A");
  }

  @Test
  void aSweepNamesThePointOfTheLeastLoss() throws IOException {
    String line = "test_loss is least at sigma = 1,";
    assertThat(
            run("sweep lasso --grid sigma=2,1,0.5", TABLE, "p,q,r,y\n1,0,0,3\n", "#features").out())
        .contains(line);
    assertThat(folder.resolve("out/index.html"))
        .content()
        .contains(line)
        .doesNotContain("ends there");
    assertThat(
            run("sweep lasso --grid sigma=2,1,3", TABLE, "p,q,r,y\n1,0,0,3\n", "#features").out())
        .contains(line, "grid of sigma");
  }
}
