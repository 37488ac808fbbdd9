package org.splitbench.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitbench.Cli;
import org.splitbench.Fixtures;
import org.splitbench.base.InputException;
import org.splitbench.base.Parameter;
import org.splitbench.base.Params;
import org.splitbench.experiment.plugin.Methods;
import org.splitbench.linalg.Draws;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;
import org.splitbench.method.Iteration;
import org.splitbench.method.Method;
import org.splitbench.method.NamedMethod;
import org.splitbench.model.Block;
import org.splitbench.model.Instance;
import org.splitbench.model.Model;
import org.splitbench.model.PenaltyChange;
import org.splitbench.model.Prox;
import org.splitbench.model.State;

class GrowthTest {
  private final Instance lasso = Fixtures.generated("lasso", "m=12 n=20 nonzeros=3");

  @Test
  void robustPcaHasTheIteratesOfNumPy(@TempDir Path folder)
      throws IOException, InterruptedException {
    Vec data = new Draws(1).gaussian(48);
    Path file = folder.resolve("data.txt");
    Files.write(file, Arrays.stream(data.toArray()).mapToObj(Double::toString).toList());
    Instance rpca =
        new Instance() {
          @Override
          public Model model() {
            Block block = Block.plus(Operator.identity(48));
            return new Model(
                block.withProx(Prox.nuclearNorm(1, 8, 6)), block.withProx(Prox.l1(0.4)), data);
          }

          @Override
          public Matrix solution(State state) {
            return Matrix.column(state.x().value());
          }
        };
    Vec expected = Vec.of(Cli.python("src/test/resources/growing_penalty.py", file, 360));
    var given = Fixtures.pairs("beta=1e-4 beta_growth=1.1 beta_max=1e10");
    Attempt run =
        new Attempts(new Request(rpca, Methods.named("admm"), given, Stop.after(360))).leader();
    State state = run.space().working();
    for (int k = 0; k < 360; k++) {
      run.step();
      for (int b = 0; b < 2; b++) {
        Vec own = expected.copyTo(96 * k + 48 * b, data.copy());
        assertThat(state.blocks().get(b).value().distance(own)).as("%d", k).isLessThan(1e-9);
      }
    }
    assertThat(state.penalty().changes())
        .containsExactly(new PenaltyChange(0, 1e-4), new PenaltyChange(339, 1e10));
  }

  /** These carry nothing from step to step, so a step is the first of a run that starts there. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "bprsm",
        "sb-admm",
        "two-factor-admm",
        "badmm-dc",
        "jacobi-admm",
        "lspadmm",
        "ladmm",
        "pl-admm",
        "salm-psils",
        "salm-psilsf"
      })
  void eachStepIsThatOfItsPenalty(String method) {
    Outcome grown = Fixtures.run(lasso, method, "beta=1 beta_growth=2 beta_max=3", Stop.after(4));
    State state = State.of(lasso.model());
    Method plain = Methods.named(method);
    for (int beta : new int[] {1, 2, 3, 3}) {
      plain.start(state, Symbols.bind(plain, Fixtures.pairs("beta=" + beta), () -> state)).step();
    }
    Fixtures.assertClose(grown.state().x().value(), state.x().value(), 1e-12);
    Fixtures.assertClose(grown.state().multiplier(), state.multiplier(), 1e-12);
    assertThat(grown.params()).containsEntry("beta", 1.0).containsEntry("beta_max", 3.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"2p-admm", "pdhg", "hybrid-badmm", "fast-admm", "gbs-admm", "tiadmm"})
  void anUnsetPenaltyGrowsFromItsDefault(String method) {
    List<PenaltyChange> changes =
        Fixtures.run(lasso, method, "beta_growth=2", Stop.after(4)).penalties();
    assertThat(changes).hasSize(2);
    assertThat(changes.get(1).penalty())
        .isCloseTo(8 * changes.get(0).penalty(), withinPercentage(1e-12));
  }

  @Test
  void theTheoremHoldsFromTheBoundOn() {
    String params = "beta=0.01 beta_growth=2 beta_max=1";
    assertThat(Fixtures.run(lasso, "admm", params, Stop.after(7)).theory().standing())
        .isEqualTo(Theory.Side.OUTSIDE);
    assertThat(Fixtures.run(lasso, "admm", params, Stop.after(8)).theory().standing())
        .isEqualTo(Theory.Side.INSIDE);
  }

  @Test
  void andersonSetsInAtTheBound() {
    String params = "beta=0.01 beta_growth=2 beta_max=1";
    Stop stop = Stop.kkt(1e-8, 5000);
    Outcome fast = Fixtures.run(lasso, "admm", params + " anderson=10", stop);
    assertThat(fast.status()).isEqualTo(Status.CONVERGED);
    assertThat(fast.iterations())
        .isLessThan(Fixtures.run(lasso, "admm", params, stop).iterations());
  }

  private static Method readingOnce(Parameter... parameters) {
    return new NamedMethod("once", "", parameters) {
      @Override
      public Iteration start(State state, Params params) {
        double beta = state.penalty(params, "beta").value();
        return () -> state.updateMultiplier(beta);
      }
    };
  }

  @Test
  void whatCannotGrowIsRefused() {
    Parameter beta = Parameter.penalty("beta", "");
    var given = Fixtures.pairs("beta_growth=2");
    for (Method method :
        List.of(Methods.named("fista"), Methods.named("spectral-admm"), readingOnce(beta))) {
      assertThatThrownBy(() -> new Driver(lasso, method, given, Stop.after(3)).run())
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("beta_growth", method.name());
    }
    Method own = readingOnce(beta, Parameter.real("beta_growth", ""));
    assertThat(
            new Driver(lasso, own, Fixtures.pairs("beta=1 beta_growth=2"), Stop.after(3))
                .run()
                .penalties())
        .isEmpty();
  }
}
