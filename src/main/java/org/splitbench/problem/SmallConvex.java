package org.splitbench.problem;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.splitbench.base.InputException;
import org.splitbench.base.Parameter;
import org.splitbench.base.Params;
import org.splitbench.linalg.Draws;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;
import org.splitbench.model.Block;
import org.splitbench.model.Instance;
import org.splitbench.model.Model;
import org.splitbench.model.Prox;
import org.splitbench.model.Smooth;
import org.splitbench.model.State;

/**
 * p |x|^2 / 2 + q |y|^2 / 2, perhaps with an l1 norm or a box on each block, subject to A x + B y =
 * b. Given C, it has a third block z of the same kind. It is written out whole in its settings, so
 * that a counterexample can be checked by hand.
 */
final class SmallConvex implements Instance {

  static final Problem PROBLEM =
      new NamedProblem(
          "small-convex",
          "p |x|^2 / 2 + q |y|^2 / 2 and l1 norms or boxes, with A x + B y = b; what stress"
              + " searches",
          List.of(),
          Parameter.text("A", "I, or the rows, as in '1 2; 3 4'").orElse("I"),
          Parameter.text("B", "likewise").orElse("I"),
          Parameter.text("b", "its entries").orElse("0"),
          Parameter.nonNegative("p", "curvature in x").orElse("1"),
          Parameter.nonNegative("q", "curvature in y").orElse("1"),
          Parameter.nonNegative("l1_x", "weight of |x|_1").orElse("0"),
          Parameter.nonNegative("l1_y", "weight of |y|_1").orElse("0"),
          Parameter.nonNegative("box_x", "above 0: the bound on each |x_i|").orElse("0"),
          Parameter.nonNegative("box_y", "above 0: the bound on each |y_i|").orElse("0"),
          Parameter.flag("exact", "a block with neither gets an exact step, and is not linearised")
              .orElse("false"),
          Parameter.text("x0", "the start: its entries, or one for all").orElse("1"),
          Parameter.text("y0", "likewise").orElse("1"),
          Parameter.text("C", "the operator of a third block z; unset, there is none"),
          Parameter.nonNegative("r", "curvature in z").orElse("1"),
          Parameter.nonNegative("l1_z", "weight of |z|_1").orElse("0"),
          Parameter.nonNegative("box_z", "above 0: the bound on each |z_i|").orElse("0"),
          Parameter.text("z0", "the start of z").orElse("1")) {
        @Override
        public Set<Basis> bases(Set<String> given) {
          return Set.of();
        }

        @Override
        public Instance build(Inputs inputs, Params settings, Draws draws) {
          return new SmallConvex(settings);
        }

        @Override
        public Footprint footprint(Params settings, double fileBytes) {
          return Footprint.vectors(1, 25, 0);
        }
      };

  private static final Pattern NUMBER =
      Pattern.compile("[-+]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?+\\d++)?+");

  private final Vec b;
  private final List<Side> sides = new ArrayList<>();

  private record Side(
      Operator operator, double curvature, double l1, double box, boolean exact, Vec start) {
    Block block() {
      Block block = Block.plus(operator).withSmooth(Smooth.squaredNorm(curvature));
      if (l1 > 0 || box > 0) {
        return block.withProx(l1 > 0 ? Prox.l1(l1) : Prox.box(-box, box));
      }
      return exact && !block.isIdentity() ? block.solvedByCholesky() : block;
    }
  }

  private SmallConvex(Params settings) {
    b = matrix(settings, "b").entries();
    sides.add(side(settings, "x", "A", "p"));
    sides.add(side(settings, "y", "B", "q"));
    if (settings.has("C")) {
      sides.add(side(settings, "z", "C", "r"));
    }
  }

  private Side side(Params settings, String block, String name, String curvature) {
    Operator operator =
        settings.choice(name).equals("I") ? Operator.identity(b.size()) : matrix(settings, name);
    Vec start = matrix(settings, block + "0").entries();
    if (operator.rows() != b.size() || (start.size() != 1 && start.size() != operator.cols())) {
      throw new InputException(
          "%s is %d x %d, but b has %d entries and %s0 has %d",
          name, operator.rows(), operator.cols(), b.size(), block, start.size());
    }
    double l1 = settings.number("l1_" + block);
    double box = settings.number("box_" + block);
    if (l1 > 0 && box > 0) {
      throw new InputException("give l1_%1$s or box_%1$s, not both", block);
    }
    return new Side(
        operator,
        settings.number(curvature),
        l1,
        box,
        settings.flag("exact"),
        Vec.zeros(operator.cols()).fill(i -> start.get(i % start.size())));
  }

  private static Matrix matrix(Params settings, String name) {
    String text = settings.choice(name);
    List<List<String>> rows =
        Splitter.on(';')
            .splitToStream(text)
            .map(row -> List.of(row.strip().split("[\\s,]+", -1)))
            .toList();
    int width = rows.get(0).size();
    if (!rows.stream()
        .allMatch(
            row ->
                row.size() == width
                    && row.stream()
                        .allMatch(
                            cell ->
                                NUMBER.matcher(cell).matches()
                                    && Double.isFinite(Double.parseDouble(cell))))) {
      throw new InputException(
          "%s must be rows of numbers, as in '1 2; 3 4', but is '%s'", name, text);
    }
    return Matrix.dense(
        rows.size(),
        width,
        Vec.zeros(rows.size() * width)
            .fill(i -> Double.parseDouble(rows.get(i % rows.size()).get(i / rows.size()))));
  }

  @Override
  public Model model() {
    return Model.of(sides.stream().map(Side::block).toList(), b);
  }

  @Override
  public void start(State state) {
    for (int k = 0; k < sides.size(); k++) {
      state.blocks().get(k).value().set(sides.get(k).start);
    }
  }

  @Override
  public Matrix solution(State state) {
    return Matrix.column(state.x().value());
  }

  @Override
  public Map<String, Matrix> otherParts(State state) {
    return IntStream.range(1, sides.size())
        .boxed()
        .collect(
            Collectors.toMap(
                k -> k == 1 ? "y" : "z", k -> Matrix.column(state.blocks().get(k).value())));
  }
}
