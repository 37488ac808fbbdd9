package org.splitbench.experiment.yaml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitbench.Cli;
import org.splitbench.Fixtures;
import org.splitbench.data.format.Csv;
import org.splitbench.experiment.definition.FileRef;
import org.splitbench.experiment.definition.InstanceSpec;
import org.splitbench.experiment.run.InstancePool;
import org.splitbench.experiment.run.LoadedInstance;
import org.splitbench.experiment.run.Replay;
import org.splitbench.solve.Outcome;
import org.splitbench.solve.Status;

class AwkwardExperimentsTest {
  private static final Path FAULTS = Path.of("src/test/resources/faults");

  @TempDir Path out;

  @ParameterizedTest
  @CsvSource({"region,6", "merge,2", "emoji,1"})
  void runsToItsReport(String name, int runs) throws IOException {
    Cli.ok("run", FAULTS.resolve("experiments/" + name + ".yaml"), "--out", out);
    assertThat(out.resolve("index.html")).exists();
    assertThat(Cli.csv(out.resolve("runs.csv"))).hasSize(runs);
  }

  @Test
  void ownKeysWinOverMergedOnesAndEarlierSourcesOverLater() {
    Node merged =
        Yaml.parse("", "a: &a {p: 1, q: 1}\nb: &b {q: 2, r: 2}\nc: {p: 3, <<: [*a, *b]}").get("c");
    assertThat(Stream.of("p", "q", "r").map(key -> merged.get(key).text()))
        .containsExactly("3", "1", "2");
  }

  @Test
  void aMistypedColumnIsAnErrorWithAPlugInProblemToo() throws IOException {
    Path file =
        Files.writeString(
            out.resolve("typo.yaml"),
            "problem: tv-denoise\n"
                + "methods: [admm]\n"
                + "stop: {iterations: 5}\n"
                + "reference: none\n"
                + "table: [iteratons, obj_err]");
    Cli done =
        Cli.run(
            "run",
            file,
            "--plugin",
            FAULTS.resolve("scale/TvDenoise.java"),
            "--out",
            out.resolve("out"));
    assertThat(done.status()).isEqualTo(2);
    assertThat(done.err()).contains("line 5", "'iteratons'", "nearest is 'iterations'");
  }

  @Test
  void aTraceKeepsInfinityApartFromNaN() throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    try (Outcome outcome =
        Replay.ofTrace(
            new StringReader("seconds,objective,snr\n1,nan,-inf\n2,Inf,3"), Status.COMPLETED)) {
      Csv.write(outcome.trace().table(Double.NaN), false, text);
    }
    assertThat(text.toString(UTF_8)).isEqualTo("1,1,,-Infinity\n2,2,Infinity,3\n");
  }

  @Test
  void thePoolKeepsOneInstanceForBatchesThatFollowEachOther() throws InterruptedException {
    InstancePool pool = new InstancePool();
    List<LoadedInstance> made = new ArrayList<>();
    for (long seed : new long[] {0, 0, 1}) {
      Thread thread =
          new Thread(
              () -> {
                try (InstancePool.Lease lease =
                    pool.lease(
                        spec -> {
                          made.add(new LoadedInstance(spec, FileRef::source));
                          return made.get(made.size() - 1);
                        })) {
                  lease.get(
                      new InstanceSpec("lasso", null, Fixtures.pairs("m=3 n=4"), Map.of(), seed));
                }
              });
      thread.start();
      thread.join();
    }
    assertThat(made).hasSize(2);
    assertThatThrownBy(() -> made.get(0).instance().arrays().get("b").entries().norm())
        .hasMessageContaining("has ended");
  }
}
