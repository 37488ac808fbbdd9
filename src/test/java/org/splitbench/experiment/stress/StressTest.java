package org.splitbench.experiment.stress;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitbench.Cli;

class StressTest {
  private static final String LINEARISED =
      "stress --figures svg --method bprsm --param alpha=0 --param gamma=1 --param beta=1";

  @TempDir Path folder;

  private JsonObject json() throws IOException {
    return JsonParser.parseString(Files.readString(folder.resolve("stress.json")))
        .getAsJsonObject();
  }

  @Test
  void itRediscoversTheBoundOfHeMaAndYuan() throws IOException {
    assertThat(Cli.ok(LINEARISED, "--param tau=0.73 --out", folder).out())
        .contains("found after", "refutes no theorem");
    String first = Files.readString(folder.resolve("stress.json"));
    assertThat(json().get("found").getAsBoolean()).isTrue();
    assertThat(json().get("worst_growth").getAsDouble()).isGreaterThan(1.01);
    assertThat(
            json()
                .getAsJsonArray("settings")
                .get(0)
                .getAsJsonObject()
                .getAsJsonObject("instance")
                .getAsJsonObject("set")
                .entrySet())
        .allMatch(e -> e.getValue().getAsString().matches("I|[01]0*|0\\.0*1"));
    Cli.ok(
        "run",
        folder.resolve("counterexample.yaml"),
        "--figures svg --out",
        folder.resolve("again"));
    assertThat(Cli.csv(folder.resolve("again/runs.csv")))
        .extracting(run -> run.get("status"))
        .containsExactly("diverged");
    Cli.ok(LINEARISED, "--param tau=0.73 --out", folder);
    assertThat(folder.resolve("stress.json")).hasContent(first);

    assertThat(Cli.ok(LINEARISED, "--param tau=0.77 --budget 1000 --out", folder).out())
        .contains("no divergence", "1000 instances")
        .doesNotContain("converges");
    assertThat(json().get("found").getAsBoolean()).isFalse();
    assertThat(folder.resolve("counterexample.yaml")).doesNotExist();
  }

  /** Peaceman-Rachford splitting does not contract without curvature. */
  @Test
  void aBoundedCycleIsNoFind() throws IOException {
    assertThat(
            Cli.ok(
                    "stress --figures svg --method bprsm --param alpha=1 --param gamma=1 --param"
                        + " beta=1 --budget 600 --out",
                    folder)
                .out())
        .contains("bounded cycle");
    assertThat(json().get("found").getAsBoolean()).isFalse();
    assertThat(folder.resolve("cycle.yaml")).isNotEmptyFile();
  }

  @Test
  void aGridMapsTheFindsUnderTheProvenRegion() throws IOException {
    Cli.ok(
        "stress --figures svg --method bprsm --param beta=1 --param alpha=0 --grid gamma=0.5,0.9"
            + " --grid tau=0.4,0.9,1 --budget 100 --out",
        folder);
    assertThat(Cli.csv(folder.resolve("stress/map-bprsm.csv")))
        .hasSize(6)
        .allMatch(
            cell ->
                cell.get("status").equals("diverged") == cell.get("y").equals("0.4")
                    && cell.get("proven").equals("true") == cell.get("y").equals("1"));
  }

  private Path plugin(String step, String review) throws IOException {
    return Files.writeString(
        folder.resolve("Mine.java"),
        """
        import java.util.List;
        import org.splitbench.base.*;
        import org.splitbench.method.*;
        import org.splitbench.model.*;
        public class Mine implements Method {
          public String name() { return "mine"; }
          public String source() { return "a test"; }
          public List<Parameter> parameters() { return List.of(Parameter.positive("gamma", "step").orElse("1").tuned(0.1, 3)); }
          public Iteration start(State s, Params p) {
            Subproblem x = s.x().subproblem(), y = s.y().subproblem();
            double gamma = p.number("gamma");
            return new Iteration() {
              public void step() { x.minimize(s.pull(1), 1, 0); y.minimize(s.pull(1), 1, 0); %s }
              public void review(Review r) { %s }
            };
          }
        }
        """
            .formatted(step, review));
  }

  @ParameterizedTest
  @CsvSource({"1.6,false", "2.5,true"})
  void provenFindsATheoremThatClaimsTooMuch(double bound, boolean found) throws IOException {
    Cli done =
        Cli.ok(
            "stress --figures svg --proven --budget 400 --plugin",
            plugin(
                "s.updateMultiplier(gamma);",
                "r.theorem(\"T\"); r.between(0, \"gamma\", gamma, " + bound + ");"),
            "--out",
            folder);
    assertThat(json().get("found").getAsBoolean()).isEqualTo(found);
    assertThat(done.out()).contains(found ? "INSIDE T" : "400 instances inside");
  }

  @Test
  void aSettingThatItsTheoremNeverAdmitsIsNotCountedAsCleared() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("e.yaml"),
            "problem: small-convex\nmethods: [bprsm, 2p-admm]\nstress: {budget: 20, proven: true}");
    Cli.ok("run --figures svg", file, "--out", folder.resolve("out"));
    assertThat(folder.resolve("out/index.html")).content().contains("the 1 setting", "1 more");
  }

  @Test
  void aPluginThatThrowsHasFailedAndIsNoFind() throws IOException {
    Cli done =
        Cli.run(
            "stress --figures svg --plugin",
            plugin("throw new IllegalStateException(\"oops\");", ""),
            "--out",
            folder);
    assertThat(done.status()).isEqualTo(1);
    assertThat(done.out()).contains("the method failed", "oops");
    assertThat(json().get("found").getAsBoolean()).isFalse();
    assertThat(json().get("outcome").getAsString()).isEqualTo("failed");
    assertThat(folder.resolve("counterexample.yaml")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({
    "--budget 3000000,limit is 2000000",
    "--budget 0,1 or more",
    "--param tua=1,tua",
    "--grid tau=1:0.1:0,must lead from",
    "--grid tau=log:0:1:3,above 0"
  })
  void aBadRequestIsRefusedBeforeAnythingRuns(String words, String cause) {
    Cli refused = Cli.run(LINEARISED, words, "--out", folder.resolve("out"));
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains(cause);
    assertThat(folder.resolve("out")).doesNotExist();
  }
}
