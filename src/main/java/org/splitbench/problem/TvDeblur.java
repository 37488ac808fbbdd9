package org.splitbench.problem;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.splitbench.base.InputException;
import org.splitbench.base.Parameter;
import org.splitbench.base.Params;
import org.splitbench.function.blur.Deblurring;
import org.splitbench.linalg.Draws;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;
import org.splitbench.model.Block;
import org.splitbench.model.Instance;
import org.splitbench.model.Model;
import org.splitbench.model.Picture;
import org.splitbench.model.Prox;
import org.splitbench.model.State;
import org.splitbench.model.Variable;

/**
 * Tu et al. (2020), problem (51): rho (|x|_1 - |x|_2) + |H y - observed|^2 / 2 subject to x = K y,
 * with K the image gradient. Borders are periodic, as in the paper, or open.
 */
final class TvDeblur implements Instance {
  static final Problem PROBLEM =
      new NamedProblem(
          "tv-deblur",
          "|H y - observed|^2 / 2 + rho (|K y|_1 - |K y|_2); an original alone is blurred first",
          List.of("observed", "original", "kernel"),
          Parameter.nonNegative("rho", "weight of the penalty; unset, 0.1 where white is 255"),
          Parameter.choice(
                  "borders",
                  "periodic ones wrap round, and a photograph's are open; auto looks at the"
                      + " observed picture",
                  "auto",
                  "periodic",
                  "open")
              .orElse("auto"),
          Parameter.count("blur_size", "side of the averaging blur, where no kernel is given", 1)
              .orElse("5"),
          Parameter.nonNegative(
              "noise",
              "deviation of the noise added to a blurred original; unset, 0.1 where white is"
                  + " 255"),
          Parameter.choice(
                  "picture",
                  "generator: the stand-in picture",
                  "camera",
                  "chelsea",
                  "coffee",
                  "brick")
              .orElse("camera"),
          Parameter.count("size", "generator: side to which the picture is resampled", 1)
              .orElse("256")) {
        @Override
        public String statementInLatex() {
          return "$\\r"
              + "ho(\\|x\\|_1-\\|x\\|_2)+\\frac{1}{2}\\|Hy-b\\|^2$ subject to $x=Ky$, for an"
              + " observed image $b$, a blur $H$ and the image gradient $K$";
        }

        @Override
        public Set<Basis> bases(Set<String> given) {
          return given.contains("observed") && !given.contains("original")
              ? Set.of(Basis.PICTURE)
              : Set.of(Basis.PICTURE, Basis.TRUTH);
        }

        @Override
        public Instance build(Inputs inputs, Params settings, Draws draws) {
          return new TvDeblur(inputs, settings, draws);
        }

        @Override
        public Footprint footprint(Params settings, double fileBytes) {
          // A PNG takes about 0.6 bytes a pixel.
          double pixels = fileBytes > 0 ? fileBytes / 0.6 : Math.pow(settings.number("size"), 2);
          return Footprint.vectors(pixels, 40, 3e-8);
        }

        @Override
        public Map<String, String> settingsForChecks() {
          return Map.of("size", "12");
        }

        @Override
        public List<String> finalMeasureNames() {
          return List.of("snr_degraded");
        }
      };

  private final Photograph first;
  private final double rho;
  private final Optional<Vec> original;
  private final Matrix observed;
  private final Matrix kernel;
  private final boolean open;
  private final Deblurring misfit;

  private TvDeblur(Inputs inputs, Params settings, Draws draws) {
    boolean blurred = inputs.has("observed");
    first =
        blurred || inputs.has("original")
            ? Photograph.given(inputs, blurred ? "observed" : "original")
            : Photograph.standIn(inputs, settings.choice("picture"), settings.count("size"));
    Matrix image = first.pixels().matrix();
    inputs.requireMemory(
        "tv-deblur on a " + Raster.shape(image) + " image",
        32.0 * image.rows() * image.cols() * Double.BYTES);
    double unit = first.white() / 255;
    rho = settings.number("rho", 0.1 * unit);
    kernel = kernel(inputs, settings);
    open =
        isOpen(
            inputs,
            settings.choice("borders"),
            blurred && !Borders.wrap(first.pixels(), Raster.of(kernel)));
    if (blurred && inputs.has("original")) {
      inputs.requireShape("original", image.rows(), image.cols(), inputs.describe("observed"));
    }
    if (blurred) {
      observed = image;
      original =
          inputs.has("original")
              ? Optional.of(
                  Photograph.given(inputs, "original").inUnitsOf(first).pixels().entries())
              : Optional.empty();
    } else {
      Matrix whole = open ? Deblurring.extended(image, kernel) : image;
      Vec all = Vec.zeros(whole.entries().size());
      Operator.blur(kernel, whole.rows(), whole.cols()).apply(1, whole.entries(), all);
      Vec window =
          Vec.zeros(image.entries().size())
              .fill(i -> all.get(i / image.rows() * whole.rows() + i % image.rows()));
      observed =
          Matrix.dense(
              image.rows(),
              image.cols(),
              window.add(settings.number("noise", 0.1 * unit), draws.gaussian(window.size())));
      original = Optional.of(image.entries());
    }
    misfit = new Deblurring(kernel, observed, open);
  }

  private static boolean isOpen(Inputs inputs, String borders, boolean seam) {
    if (seam && !borders.equals("open")) {
      inputs.note(
          borders.equals("auto")
              ? "observed: its borders do not wrap, so borders=open is used"
              : "warning: the borders of observed do not wrap, so periodic ones will ring; set"
                  + " borders=open");
    }
    return borders.equals("open") || (seam && borders.equals("auto"));
  }

  private static Matrix kernel(Inputs inputs, Params settings) {
    if (!inputs.has("kernel")) {
      int side = settings.count("blur_size");
      return Raster.of(side, side, i -> 1.0 / side / side).matrix();
    }
    Matrix kernel = Raster.of(inputs.matrix("kernel")).matrix();
    double sum = kernel.sum();
    if (Math.abs(sum) <= 1e-12 * kernel.entries().norm1()) {
      throw new InputException(
          "%s and sums to 0, so the image's brightness cannot be restored",
          inputs.describe("kernel"));
    }
    if (inputs.white("kernel") > 0) {
      inputs.note("kernel: the picture is scaled to sum to 1");
      return Raster.of(kernel).times(1 / sum).matrix();
    }
    if (Math.abs(sum - 1) > 1e-3) {
      String rounded =
          new BigDecimal(sum, MathContext.DECIMAL32).stripTrailingZeros().toPlainString();
      inputs.note("kernel: it sums to " + rounded + ", not 1, and is used as it is");
    }
    return kernel;
  }

  @Override
  public Model model() {
    Block picture = misfit.block();
    return new Model(
        Block.plus(Operator.identity(picture.operator().rows())).withProx(Prox.l1MinusL2(rho)),
        picture);
  }

  /** What lies beyond open borders moves slowly, so it starts near its end. */
  @Override
  public void start(State state) {
    if (open) {
      state.y().value().set(Deblurring.extended(observed, kernel).entries());
      state.x().value().set(-1, state.y().image());
    }
  }

  @Override
  public Matrix solution(State state) {
    return misfit.picture(state.y());
  }

  /** At the image alone. The penalty is even, so the sign of -K y does not matter. */
  @Override
  public double objective(State state) {
    Variable y = state.y();
    return y.block().smooth().value(y.value()) + state.x().block().prox().value(y.image());
  }

  @Override
  public Optional<Vec> truth() {
    return original;
  }

  @Override
  public double whiteOfSolution() {
    return first.white();
  }

  @Override
  public List<Picture> pictures(State state) {
    List<Picture> pictures = new ArrayList<>();
    original.ifPresent(clean -> pictures.add(first.picture("original", clean, false)));
    pictures.add(first.picture("observed", observed.entries(), false));
    pictures.add(first.picture("restored", solution(state).entries(), true));
    return pictures;
  }

  @Override
  public Map<String, Matrix> arrays() {
    return Map.of("observed", observed, "kernel", kernel);
  }
}
