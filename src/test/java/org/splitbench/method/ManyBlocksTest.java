package org.splitbench.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.splitbench.Cli;
import org.splitbench.Fixtures;
import org.splitbench.base.Names;
import org.splitbench.experiment.foreign.Scripts;
import org.splitbench.experiment.store.Results;
import org.splitbench.solve.Status;
import org.splitbench.solve.Stop;

class ManyBlocksTest {
  private static final String PCP =
      "stable-pcp --figures svg --plugin examples/problems/stable-pcp.yaml --data"
          + " C=examples/problems/data/spiked.csv";

  @TempDir Path folder;

  private String fourBlocks() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("four.yaml"),
            """
            inputs: [A, B, C, b]
            minimize: squared_norm(w) + 0.3 * squared_norm(x) + 0.2 * l1(y) + l1(z)
            subject_to: A * w - B * x + C * y + z = b
            """);
    return "four --figures svg --plugin "
        + file
        + Stream.of("A", "B", "C", "b")
            .map(name -> " --data %s=%s/%1$s.npy".formatted(name, folder))
            .collect(Collectors.joining());
  }

  @ParameterizedTest
  @CsvSource({
    "admm,anderson=0,outside",
    "gbs-admm,alpha=0.9,inside",
    "jacobi-admm,gamma=1.2,inside"
  })
  void everyIterateMatchesNumPy(String method, String param, String standing) throws Exception {
    double[] expected = Cli.python("src/test/resources/many_blocks.py", folder, method);
    Path out = folder.resolve("out");
    Cli.ok(
        "solve",
        fourBlocks(),
        "--method",
        method,
        "--param beta=0.7 --iterations 40 --param",
        param,
        "--out",
        out);
    double[] objectives = Cli.column(out.resolve("trace.csv"), "objective");
    double[] errors = Cli.column(out.resolve("trace.csv"), "equ_err");
    assertThat(
            IntStream.range(0, 80)
                .mapToDouble(k -> (k % 2 == 0 ? objectives : errors)[k / 2])
                .toArray())
        .containsExactly(expected, within(1e-9));
    assertThat(Cli.result(out).getAsJsonObject("theory").get("standing").getAsString())
        .isEqualTo(standing);
  }

  @Test
  void theFamiliesRunOnTheTwoBlockFormWithAndWithoutAcceleration() throws Exception {
    Cli.python("src/test/resources/many_blocks.py", folder, "admm");
    String methods =
        Stream.concat(
                Fixtures.families(), Stream.of("pdhg", "balanced-admm", "gbs-admm", "jacobi-admm"))
            .map(name -> "--method " + name)
            .collect(Collectors.joining(" "));
    Path out = folder.resolve("out");
    Cli.ok("sweep", fourBlocks(), methods, "--grid anderson=0,5 --out", out);
    assertThat(Results.readAll(out).get(0).rows())
        .hasSize(18)
        .allSatisfy(
            row -> {
              assertThat(row.run().status()).as(row.cell().label()).isEqualTo(Status.CONVERGED);
              assertThat(row.run().metric("obj_err")).isLessThan(1e-5);
              assertThat(row.run().resolved().splitting().reformulation().isEmpty())
                  .isEqualTo(row.cell().label().matches("gbs.*|jacobi.*"));
            });
    assertThat(out.resolve("index.html"))
        .content()
        .contains("w is exact", "x is exact", "y is linearised", "z is exact", "reformulated");
  }

  @ParameterizedTest
  @CsvSource({
    "examples/RelaxedAdmm.java,true",
    "examples/methods/plain_admm.py,true",
    "examples/methods/plain_admm.m,true",
    "examples/methods/any_blocks.py,false",
    "examples/methods/any_blocks.m,false"
  })
  void aPluginForTwoBlocksGetsTheTwoBlockForm(String plugin, boolean reformulated)
      throws Exception {
    Scripts.needPython();
    Scripts.needInterpreterOf(plugin);
    Cli done = Cli.ok("solve", PCP, "--plugin", plugin, "--tol 1e-5 --param beta=1 --out", folder);
    assertThat(done.out().contains("reformulated with two blocks")).isEqualTo(reformulated);
    assertThat(Cli.result(folder).get("objective").getAsDouble())
        .isCloseTo(31.7712318, within(1e-3));
    if (!reformulated) {
      double[] own = Cli.column(folder.resolve("trace.csv"), "objective");
      Cli.ok("solve", PCP, "--method admm --tol 1e-5 --param beta=1 --out", folder);
      assertThat(own)
          .containsExactly(Cli.column(folder.resolve("trace.csv"), "objective"), within(1e-9));
    }
  }

  @ParameterizedTest
  @EnumSource(value = Stop.Rule.class, mode = EnumSource.Mode.EXCLUDE, names = "NONE")
  void everyRuleStopsOneBlockAndThreeAtTheOptimum(Stop.Rule rule) throws IOException {
    String pursuit =
        "basis-pursuit --figures svg --plugin examples/problems/basis-pursuit.yaml --data"
            + " A=examples/problems/data/wide.csv#features --data"
            + " b=examples/problems/data/wide.csv#labels";
    for (String problem : List.of(PCP, pursuit)) {
      Cli.ok(
          "solve", problem, "--method gbs-admm --tol 1e-9 --stop", Names.of(rule), "--out", folder);
      double[] errors = Cli.column(folder.resolve("trace.csv"), "obj_err");
      assertThat(errors[errors.length - 1]).isLessThan(1e-3);
    }
  }

  @Test
  void stressBreaksTheDirectExtensionAndNotTheOthers() {
    assertThat(
            Cli.ok(
                    "stress --method admm --param beta=1 --blocks 3 --figures svg --out",
                    folder.resolve("admm"))
                .out())
        .contains("found after", "C = ", "two blocks at most");
    for (String method : List.of("gbs-admm", "jacobi-admm")) {
      assertThat(
              Cli.ok(
                      "stress --method",
                      method,
                      "--param beta=1 --blocks 3 --budget 300 --figures svg --out",
                      folder.resolve(method))
                  .out())
          .containsPattern("no divergence\\D*300");
    }
  }
}
