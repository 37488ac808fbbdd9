import java.util.List;
import org.splitbench.base.Parameter;
import org.splitbench.base.Params;
import org.splitbench.method.Iteration;
import org.splitbench.method.Method;
import org.splitbench.model.Past;
import org.splitbench.model.Penalty;
import org.splitbench.model.State;
import org.splitbench.model.Subproblem;

/** ADMM from an extrapolated point, with a relaxed multiplier step. */
public final class InertialAdmm implements Method {
  @Override
  public String name() {
    return "inertial-admm";
  }

  @Override
  public String source() {
    return "Inertial ADMM, the example method of the splitbench manual";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.penalty("beta", "penalty; unset, it adapts"),
        Parameter.nonNegative("inertia", "weight of the last move").orElse("0.2").tuned(0, 0.6),
        Parameter.positive("gamma", "multiplier step").orElse("1").tuned(0.6, 1.6));
  }

  @Override
  public List<String> quantities() {
    return List.of("move");
  }

  @Override
  public Iteration start(State state, Params params) {
    Penalty penalty = state.penalty(params, "beta");
    double inertia = params.number("inertia");
    double gamma = params.number("gamma");
    Subproblem x = state.x().subproblem();
    Subproblem y = state.y().subproblem();
    Past past = state.y().past();
    return new Iteration() {
      @Override
      public void step() {
        double beta = penalty.value();
        past.extrapolate(inertia);
        x.minimize(state.pull(beta), beta, 0);
        y.minimize(state.pull(beta), beta, 0);
        state.updateMultiplier(gamma * beta);
      }

      @Override
      public double quantity(String name) {
        return state.y().value().distance(past.value());
      }
    };
  }
}
