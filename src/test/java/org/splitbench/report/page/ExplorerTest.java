package org.splitbench.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitbench.Cli;
import org.splitbench.experiment.definition.Label;
import org.splitbench.report.drawing.Lettering;

/** What a reader of a page is shown, against the traces of the same runs. */
class ExplorerTest {
  private static final String LABEL = "=<img src=x onerror=alert(1)></script>";
  private static final List<String> METHODS = List.of("admm", "bprsm");

  @TempDir static Path folder;

  @BeforeAll
  static void run() throws IOException {
    String problem = "problem: lasso\nset: {m: 20, n: 40}\n";
    Path curves =
        Files.writeString(
            folder.resolve("a.yaml"),
            problem
                + "methods: [admm, {method: bprsm, label: '"
                + LABEL
                + "'}]\nstop: {iterations: 30}\n");
    Path map =
        Files.writeString(
            folder.resolve("b.yaml"),
            problem
                + "methods: [bprsm]\n"
                + "params: {beta: 1}\n"
                + "grid: {alpha: [-0.5, 0, 0.5], tau: [0.05, 1]}\n"
                + "stop: {max_iterations: 3000}\n");
    Cli.ok("run", curves, map, "--figures svg --out", folder.resolve("site"));
    for (String method : METHODS) {
      Cli.ok(
          "solve lasso --set m=20 --set n=40 --iterations 30 --figures svg --method",
          method,
          "--out",
          folder.resolve(method));
    }
  }

  private static double traced(int method, String column, int iteration) throws IOException {
    return Cli.column(folder.resolve(METHODS.get(method)).resolve("trace.csv"), column)[
        iteration - 1];
  }

  /** Its rows are the iteration, and then each method with its value. */
  private static void assertReads(JsonElement readout, int iteration) throws IOException {
    JsonArray rows = readout.getAsJsonArray();
    assertThat(rows.get(0).getAsJsonArray().get(1).getAsInt()).isEqualTo(iteration);
    for (int k = 0; k < METHODS.size(); k++) {
      JsonArray row = rows.get(k + 1).getAsJsonArray();
      assertThat(row.get(0).getAsString()).isEqualTo(k == 0 ? "admm" : LABEL);
      assertThat(row.get(1).getAsDouble())
          .isCloseTo(traced(k, "obj_err", iteration), withinPercentage(1e-4));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {390, 1280})
  void theValuesShownAreThoseOfTheTraces(int width) throws Exception {
    JsonObject seen =
        JsonParser.parseString(Chromium.probe("explore-probe.js", folder.resolve("site"), width))
            .getAsJsonObject();
    assertThat(seen.get("error")).isNull();
    assertReads(seen.get("keyboard"), 3);
    assertReads(seen.get("mouse"), 15);
    assertReads(seen.get("touch"), 24);
    assertThat(seen.get("inSight").getAsBoolean()).isTrue();
    assertThat(seen.get("fits").getAsBoolean()).isTrue();
    assertThat(seen.get("markup").getAsInt()).isZero();
    assertThat(seen.get("axes").toString()).isEqualTo("[\"iteration\",\"seconds\"]");
    assertThat(seen.get("caution").getAsString()).contains("cold");

    // With admm hidden, and zoomed from 10.5 to 20.5.
    List<Map<String, String>> shown =
        Cli.csv(Files.writeString(folder.resolve("shown.csv"), seen.get("download").getAsString()));
    assertThat(shown).hasSize(3 * 10).allMatch(row -> row.get("method").equals("'" + LABEL));
    for (Map<String, String> row : shown) {
      int iteration = Integer.parseInt(row.get("x"));
      assertThat(iteration).isBetween(11, 20);
      assertThat(Double.parseDouble(row.get("y")))
          .isCloseTo(traced(1, row.get("y_name"), iteration), withinPercentage(1e-4));
    }

    Map<String, String> cell =
        Cli.csv(folder.resolve("site/runs.csv")).stream()
            .filter(row -> row.get("alpha").equals("0") && row.get("tau").equals("1"))
            .findFirst()
            .orElseThrow();
    assertThat(seen.getAsJsonArray("cell").asList().subList(0, 4))
        .map(row -> row.getAsJsonArray().get(1).getAsString())
        .containsExactly("0", "1", cell.get("iterations"), cell.get("status"));
  }

  @Test
  void withoutScriptsThePicturesRemainAndKeepTheWidthOfTheirText() throws IOException {
    assertThat(folder.resolve("site/index.html"))
        .content(UTF_8)
        .contains("<img src=\"a/lasso-by-iteration.svg\"");
    String svg = Files.readString(folder.resolve("site/a/lasso-by-iteration.svg"));
    assertThat(StringUtils.countMatches(svg, "textLength="))
        .isPositive()
        .isEqualTo(StringUtils.countMatches(svg, "<text"));
    String admm =
        Pattern.compile("<text[^>]*textLength=\"([^\"]*)\"[^>]*>admm<")
            .matcher(svg)
            .results()
            .findFirst()
            .orElseThrow()
            .group(1);
    assertThat(Double.parseDouble(admm)).isCloseTo(Lettering.width(Label.of("admm")), within(0.1));
  }
}
