package org.splitbench.experiment.foreign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitbench.Cli;
import org.splitbench.base.ForeignException;
import org.splitbench.base.InputException;
import org.splitbench.base.Parameter;
import org.splitbench.experiment.plugin.Methods;
import org.splitbench.experiment.plugin.Plugin;
import org.splitbench.linalg.Arena;
import org.splitbench.method.Method;
import org.splitbench.model.Instance;
import org.splitbench.problem.Problems;
import org.splitbench.solve.Driver;
import org.splitbench.solve.Equilibrate;
import org.splitbench.solve.Outcome;
import org.splitbench.solve.Status;
import org.splitbench.solve.Stop;

/** A script's TERMS, against the built-in terms that they copy. */
class ScriptTermTest {
  private static final String PYTHON =
      """
      import numpy as np, scipy.sparse
      def soft(v, step, w=1): return np.sign(v) * np.maximum(abs(v) - step * w, 0)
      def bad(v, step, fault):
          return [lambda: 1 / 0, lambda: v[1:], lambda: v * np.nan, lambda: None][fault]()
      def picky(v, step):
          assert step > 1e-20
          return soft(v, step)
      def near(v, step):
          assert abs(v).max() < 1e8
          return np.minimum(v, 50)
      def rows(v, step):
          assert v.shape == (3, 2)
          return soft(v, step, np.array([[1], [2], [0]]))
      l1 = lambda v, w=1: (w * abs(v)).sum()
      TERMS = {
          "own": {"value": l1, "prox": soft, "convex": True},
          "fit": {"value": lambda v, s, b: np.sum((s.tocsr() @ v - b)**2) / 2, "convex": True,
                  "gradient": lambda v, s, b: s.T @ (s @ v - b), "lipschitz": lambda s, b: 9},
          "bad": {"value": lambda v, fault: 0, "prox": bad},
          "picky": {"value": l1, "prox": picky, "convex": True},
          "near": {"value": lambda v: 0, "prox": near, "convex": True},
          "rows": {"value": lambda v: l1(v, np.array([[1], [2], [0]])), "prox": rows, "convex": True},
          "ball": {"value": lambda v: 0 if v @ v <= 1 else np.inf, "convex": True,
                   "prox": lambda v, step: v / max(1, np.linalg.norm(v))},
      }
      def generate(rng):
          return {"S": scipy.sparse.diags([1., 2, 3]), "b": [4, -3, 0.5], "W": [[1, 1], [2, 2], [0, 0]],
                  "C": [[4, -3], [1, 5], [2, -7]], "w": [[1, 2, 0]]}
      """;

  private static final String OCTAVE =
      """
      function script = own()
        script.TERMS.own = struct('value', @(v, varargin) l1(v, varargin{:}), 'prox', @soft, 'convex', true);
        script.TERMS.fit = struct('value', @(v, s, b) issparse(s) * norm(s * v - b)^2 / 2, 'convex', true, ...
                                  'gradient', @(v, s, b) s' * (s * v - b), 'lipschitz', 9);
        script.TERMS.bad = struct('value', @(v, fault) 0, 'prox', @bad);
        script.TERMS.rows = struct('value', @(v) l1(v, [1; 2; 0]), 'prox', @(v, step) soft(v, step, [1; 2; 0]), 'convex', true);
        script.generate = @() struct('S', sparse(diag(1:3)), 'b', [4; -3; 0.5], 'W', [1 1; 2 2; 0 0], 'C', [4 -3; 1 5; 2 -7], 'w', [1 2 0]);
      end
      function v = bad(v, step, fault)
        if fault == 0, error('mine'); elseif fault == 1, v = v(2:end); else v = v * NaN; end
      end
      function total = l1(v, w)
        if nargin < 2, w = 1; end
        total = sum(sum(w .* abs(v)));
      end
      function v = soft(v, step, w)
        if nargin < 3, w = 1; end
        v = sign(v) .* max(abs(v) - step * w, 0);
      end
      """;

  @TempDir static Path folder;

  @BeforeAll
  static void writeScripts() throws InterruptedException, IOException {
    Scripts.needPython();
    Files.writeString(folder.resolve("own.py"), PYTHON);
    Files.writeString(folder.resolve("own.m"), OCTAVE);
  }

  @AfterAll
  static void endInterpreters() {
    ScriptMethod.endIdle();
  }

  private static Path file(String script, String objective) throws IOException {
    return Files.writeString(
        folder.resolve("p.yaml"),
        "{script: %s, inputs: [S, b, C, W, w], minimize: '%s', subject_to: x - z = 0}"
            .formatted(script, objective));
  }

  private record Ending(Status status, int iterations, double objective) {}

  private static Ending run(String script, String objective, Method method) throws IOException {
    Path file = file(script, objective);
    return Arena.scoped(
        () -> {
          Instance instance = Problems.generated(Plugin.of(file).problems().get(0), Map.of());
          Map<String, String> params =
              Parameter.names(method.parameters()).contains("beta")
                  ? Map.of("beta", "2")
                  : Map.of();
          try (Outcome run =
              new Driver(instance, method, params, Stop.kkt(1e-9, 2000), Equilibrate.OFF).run()) {
            return new Ending(run.status(), run.iterations(), run.objective());
          }
        });
  }

  private static Ending run(String script, String objective) throws IOException {
    return run(script, objective, Methods.named("admm"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          own.py; distance(x, b) + 2 * own(z); distance(x, b) + 2 * l1(z)
          own.py; distance(x, b) + own(z, 3 / 2); distance(x, b) + 1.5 * l1(z)
          own.py; distance(x, b) + own(z, w); distance(x, b) + l1(z, w)
          own.py; distance(x, C) + own(z, W); distance(x, C) + l1(z, W)
          own.py; distance(x, C) + rows(z); distance(x, C) + l1(z, W)
          own.py; 3 * fit(x, S, b) + l1(z, w); 3 * least_squares(S, x, b) + l1(z, w)
          own.py; distance(x, b) + picky(z); distance(x, b) + l1(z)
          own.py; distance(x, b) + ball(z); distance(x, b) + l2_ball(z, 1)
          own.py; distance(x, b) + l1(x) + 0 * own(z); distance(x, b) + l1(z)
          own.m; distance(x, b) + 2 * own(z, w); distance(x, b) + 2 * l1(z, w)
          own.m; distance(x, C) + rows(z); distance(x, C) + l1(z, W)
          own.m; 3 * fit(x, S, b) + l1(z, w); 3 * least_squares(S, x, b) + l1(z, w)
          """)
  void aTermHasTheOptimumOfItsBuiltInTwin(String script, String own, String twin)
      throws IOException, InterruptedException {
    Scripts.needInterpreterOf(script);
    Ending found = run(script, own);
    assertThat(found.status).isEqualTo(Status.CONVERGED);
    assertThat(found.objective).isCloseTo(run(script, twin).objective, within(1e-7));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"sb-admm", "two-factor-admm", "2p-admm", "bprsm", "hybrid-badmm", "plain_admm.py"})
  void everyFamilyAndAScriptTakeTheSameSteps(String name) throws IOException {
    Method method =
        name.endsWith(".py")
            ? Plugin.of(Scripts.EXAMPLES.resolve(name)).methods().get(0)
            : Methods.named(name);
    Ending own = run("own.py", "distance(x, b) + own(z)", method);
    Ending twin = run("own.py", "distance(x, b) + l1(z)", method);
    assertThat(own.iterations).isEqualTo(twin.iterations);
    assertThat(own.objective).isCloseTo(twin.objective, within(1e-12));
  }

  /** The objective falls steadily up to the bound, so a ray is looked for far beyond it. */
  @Test
  void aMapThatFailsFarOutFailsNoRunAndProvesNothing() throws IOException {
    Ending found = run("own.py", "near(z) - inner(w, x) / 4");
    assertThat(found.status).isEqualTo(Status.CONVERGED);
    assertThat(found.objective).isCloseTo(-37.5, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "own.py, 0, own.py:4: ZeroDivisionError",
    "own.py, 1, own.py:3: prox of bad",
    "own.py, 2, own.py:3: prox of bad returns NaN",
    "own.py, 3, own.py:3: TypeError",
    "own.m, 0, own.m:10: mine",
    "own.m, 1, own.m:9: prox of bad",
    "own.m, 2, own.m:9: prox of bad returns NaN"
  })
  void aFaultNamesItsLine(String script, int fault, String said) throws InterruptedException {
    Scripts.needInterpreterOf(script);
    assertThatThrownBy(() -> run(script, "distance(x, b) + bad(z, " + fault + ")"))
        .isInstanceOf(ForeignException.class)
        .hasMessageContaining(said);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          TERMS = {"t": {"value": abs}}; needs value
          TERMS = {"t": {"value": abs, "prox": max, "conves": True}}; conves
          TERMS = {"t": {"value": abs, "gradient": abs, "lipschitz": -1}}; lipschitz
          TERMS = {"t": abs}; a dict
          def solve(): pass; generate, TERMS
          def generate(b=1): pass; b is an input
          import absent; broken.py:1
          """)
  void aWrongDeclarationIsRefusedBeforeAnyRun(String text, String said) throws IOException {
    Files.writeString(Files.createDirectories(folder.resolve("sub")).resolve("broken.py"), text);
    assertThatThrownBy(() -> Plugin.of(file("sub/broken.py", "distance(x, b)")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(said);
  }

  @Test
  void checkFindsAWrongMapAWrongGradientAndAnUnseededGenerator(@TempDir Path other)
      throws IOException {
    Path script =
        Files.writeString(
            other.resolve("wrong.py"),
            """
            import numpy as np
            def generate(): return {"b": np.random.default_rng().random(3)}
            half = lambda v: v @ v / 2
            TERMS = {"right": {"value": half, "prox": lambda v, step: v / (1 + step)},
                     "long": {"value": half, "prox": lambda v, step: v / (1 + 2 * step)},
                     "steep": {"value": half, "gradient": lambda v: 2 * v, "lipschitz": 2},
                     "wide": {"value": lambda v: 0 if v @ v <= 1 else np.inf, "prox": lambda v, step: v},
                     "smooth": {"value": half, "gradient": lambda v: v, "lipschitz": 1}}
            """);
    assertThat(Cli.run("check --script", script).out().lines().map(line -> line.split(" ")[0]))
        .containsExactly("FAILED", "ok", "FAILED", "FAILED", "FAILED", "ok", "checks:");
    Path problem =
        Files.writeString(
            other.resolve("p.yaml"), "{inputs: [b], minimize: long(z), subject_to: x - z = b}");
    assertThat(Cli.run("check", problem, "--script", script).out().lines())
        .filteredOn(line -> line.startsWith("FAILED"))
        .anyMatch(line -> line.contains("proximal map"));
  }

  @Test
  void theOldestUsesMakeRoom() {
    Uses uses = new Uses();
    for (long k = 0; k < 8; k++) {
      assertThat(uses.add(k, 1 << 30)).isEmpty();
    }
    assertThat(uses.has(0)).isTrue();
    assertThat(uses.add(8, 1)).isEqualTo(List.of(1L));
  }
}
