package org.splitbench.experiment.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splitbench.Cli;
import org.splitbench.Fixtures;
import org.splitbench.experiment.definition.FileRef;
import org.splitbench.experiment.definition.InstanceSpec;
import org.splitbench.problem.Footprint;

/** A plug-in's problem tells, or is asked, all that a built-in one is. */
class OwnProblemTest {
  private static final Path DECLARING = Path.of("examples/NonnegativeLeastSquares.java");
  private static final Path RELEASES = Path.of("src/test/resources/releases");
  private static final Path SILENT = RELEASES.resolve("9b3e1a5/NonnegativeLeastSquares.java");

  @TempDir Path folder;

  private static Footprint footprint(Path plugin, String settings) {
    return CostModel.of(
        new InstanceSpec("nnls", FileRef.ofCode(plugin), Fixtures.pairs(settings), Map.of(), 0));
  }

  @Test
  void aDeclaredSizeNeedsNoInstance() {
    assertThat(footprint(DECLARING, "m=1e6 n=1e6").instanceBytes()).isEqualTo(8e12);
  }

  @Test
  void anUndeclaredSizeIsMeasured() {
    assertThat(footprint(SILENT, "m=300 n=200").instanceBytes()).isEqualTo(8.0 * (300 * 200 + 300));
  }

  private Path experiment(Path plugin, String text) throws IOException {
    return Files.writeString(
        folder.resolve("e.yaml"),
        "plugins: [%s]\nmethods: [admm]\n%s".formatted(plugin.toAbsolutePath(), text));
  }

  @Test
  void anUndeclaredSizeWithFilesIsTheirs() throws IOException {
    Path a = Files.writeString(folder.resolve("a.csv"), "1,2\n".repeat(1000));
    Path b = Files.writeString(folder.resolve("b.csv"), "1\n".repeat(1000));
    var files = Map.of("A", FileRef.ofCode(a), "b", FileRef.ofCode(b));
    assertThat(
            CostModel.of(new InstanceSpec("nnls", FileRef.ofCode(SILENT), Map.of(), files, 0))
                .instanceBytes())
        .isEqualTo(6000);
  }

  @Test
  void aMeasureServesTablesFiguresAndClaims() throws IOException {
    // The least squares solution is (2, -3, 4), and A is I.
    Files.writeString(folder.resolve("a.csv"), "1,0,0\n0,1,0\n0,0,1\n");
    Files.writeString(folder.resolve("b.csv"), "2\n-3\n4\n");
    String text =
        """
        problem: nnls
        data: {A: a.csv, b: b.csv}
        grid: {beta: [1, 2]}
        tables: [{name: own, columns: [{head: support, method: admm, metric: nonzeros}], rows: [{case: nnls}]}]
        figures: [{kind: sweep, x: beta, y: nonzeros}]
        claims: [{claim: sparse, metric: nonzeros, rule: {at_most: 2}}, {claim: sparser, metric: nonzeros, rule: {at_most: 1}}]
        """;
    Path out = folder.resolve("out");
    Cli.ok("run", experiment(DECLARING, text), "--figures svg --out", out);
    assertThat(Cli.csv(out.resolve("runs.csv")))
        .extracting(row -> row.get("nonzeros"))
        .containsExactly("2", "2");
    assertThat(Cli.csv(out.resolve("verdicts.csv")))
        .extracting(row -> row.get("verdict"))
        .containsExactly("reproduced", "not-reproduced");
    assertThat(Cli.run("run", experiment(SILENT, text), "--out", out).err())
        .contains("unknown metric 'nonzeros'");
  }

  @Test
  void aPictureOfTheSolutionIsWrittenAsSuch() throws IOException {
    String text =
        Files.readString(DECLARING)
            .replace(
                "    public Model model() {",
                """
                public List<org.splitbench.model.Picture> pictures(State state) {
                  return List.of(new org.splitbench.model.Picture("mine", 1, 2, new double[] {0, 255}, true));
                }

                public Model model() {\
                """);
    Path plugin = Files.writeString(folder.resolve("NonnegativeLeastSquares.java"), text);
    Cli.ok(
        "solve nnls --method admm --figures svg --plugin", plugin, "--out", folder.resolve("out"));
    assertThat(
            ImageIO.read(folder.resolve("out/solution.png").toFile())
                .getRaster()
                .getSamples(0, 0, 2, 1, 0, new int[2]))
        .containsExactly(0, 255);
  }

  /** The plug-in draws random numbers, and then does not use them. */
  @Test
  void tuningOnFilesNeedsAnInstanceThatTheSeedChanges() throws IOException {
    Files.writeString(
        folder.resolve("p.csv"), "9,200,30,70\n60,0,90,255\n20,80,10,40\n7,99,150,3\n");
    Path plugin = RELEASES.resolve("af6dc46/TvDenoising.java");
    String tune = "stop: {max_iterations: 50}\ntune: {budget: 2, seeds: 1}\n";
    Path same = experiment(plugin, tune + "problem: tv-denoising\ndata: {noisy: p.csv}\n");
    assertThat(Cli.run("tune", same, "--out", folder.resolve("a")).err()).contains("tune: data:");
    Path noisy =
        experiment(
            plugin, tune + "problem: tv-deblur\nset: {blur_size: 2}\ndata: {original: p.csv}\n");
    Cli.ok("tune", noisy, "--figures svg --out", folder.resolve("b"));
  }
}
