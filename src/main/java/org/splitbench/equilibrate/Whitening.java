package org.splitbench.equilibrate;

import java.util.Optional;
import org.splitbench.base.Numbers;
import org.splitbench.function.FactoredMisfit;
import org.splitbench.function.Quadratic;
import org.splitbench.function.ResidualFit;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.factor.LeastSquares;
import org.splitbench.linalg.kernel.Diagonal;
import org.splitbench.model.Block;
import org.splitbench.model.Model;
import org.splitbench.model.State;
import org.splitbench.model.Variable;

/**
 * For a misfit |M v - t|^2 whose columns are nearly dependent, as with an offset or powers of one
 * variable. No diagonal factors help there. The block with the operator I becomes M u, so that the
 * constraint is u = v, and the misfit is minimised exactly. Each entry is measured in its standard
 * error, which evens out the dual (Giselsson and Boyd 2017).
 */
public final class Whitening implements Equilibrated {
  /** A Gaussian matrix with n columns rarely has a condition number above this times n. */
  private static final double USUAL = 20;

  private final boolean misfitIsX;
  private final Quadratic loss;
  private final Diagonal factors;
  private final double condition;
  private final Model model;
  private final Vec point;
  private final String reformulation;

  /** Empty unless the model is of that kind, small enough to factor, and badly conditioned. */
  public static Optional<Equilibrated> of(Model user) {
    return ResidualFit.of(user).filter(Whitening::suits).map(Whitening::new);
  }

  private static boolean suits(ResidualFit fit) {
    Block own = fit.unknown();
    Matrix m = fit.a();
    return own.smooth().lipschitz() == 0
        && own.prox().concavity() == 0
        && own.exactStep() == null
        && own.prox().scaled(Diagonal.identity(0)).isPresent()
        && isStiff(m);
  }

  /** Whether it is small enough to factor, and its columns are nearly dependent. */
  static boolean isStiff(Matrix m) {
    return LeastSquares.isAffordable(m.rows(), m.cols())
        && LeastSquares.condition(m) > USUAL * Math.max(10, Math.min(m.rows(), m.cols()));
  }

  private Whitening(ResidualFit fit) {
    misfitIsX = fit.block() == 1;
    loss = fit.loss();
    Model user = fit.model();
    Matrix m = fit.a();
    LeastSquares unit = LeastSquares.withUnitColumns(m, fit.target());
    Diagonal norms = LeastSquares.unitColumns(m);
    // Powers of two, so that a bound on v holds exactly in both units.
    factors =
        Diagonal.of(
            m.cols(),
            j ->
                Math.scalb(
                    1.0,
                    Math.getExponent(
                        norms.get(j)
                            * Math.sqrt(2 * Math.max(1, unit.variance(j, unit.least(m)))))));
    FactoredMisfit misfit =
        new FactoredMisfit(
            loss.weight(), unit.scaled(Diagonal.of(m.cols(), j -> factors.get(j) / norms.get(j))));
    Operator identity = Operator.identity(m.cols());
    Block u = Block.plus(identity).withSmooth(misfit).withExactStep(misfit);
    Block v =
        Block.minus(identity)
            .withProx(fit.unknown().prox())
            .scaled(factors.inverse(), factors)
            .orElseThrow();
    model = (misfitIsX ? new Model(u, v) : new Model(v, u)).withPenalty(loss.weight());
    condition = LeastSquares.condition(m);
    point = Vec.zeros(m.cols());
    reformulation =
        "%1$s is a copy of %2$s, the constraint is %1$s = %2$s, and the misfit is minimised over %1$s"
            .formatted(user.name(misfitIsX ? 0 : 1), user.name(misfitIsX ? 1 : 0));
  }

  @Override
  public Model model() {
    return model;
  }

  @Override
  public void toUser(State own, State user) {
    State from = misfitIsX ? own : own.swapped();
    State to = misfitIsX ? user : user.swapped();
    Block other = to.y().block();
    Vec w = to.x().value();
    factors.multiply(from.y().value(), to.y().value());
    other.operator().apply(other.sign(), factors.multiply(from.x().value(), point), w);
    to.lessRightSide(-to.x().block().sign(), w, w);
    loss.gradient(w, to.multiplier());
    to.multiplier().set(to.x().block().sign(), to.multiplier());
  }

  @Override
  public void fromUser(State user, State own) {
    Variable v = misfitIsX ? user.y() : user.x();
    own.y().value().set(factors.inverse().multiply(v.value(), own.x().value()));
    v.block().operator().adjoint(-v.block().sign(), user.multiplier(), point);
    factors.multiply(point, own.multiplier());
  }

  @Override
  public String describe() {
    return "the columns are nearly dependent (condition number "
        + Numbers.brief(condition, 2)
        + "), so the misfit is minimised exactly, on a copy of the solution";
  }

  @Override
  public String reformulation() {
    return reformulation;
  }
}
