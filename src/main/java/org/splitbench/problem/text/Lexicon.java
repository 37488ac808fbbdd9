package org.splitbench.problem.text;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.splitbench.function.Affine;
import org.splitbench.function.Box;
import org.splitbench.function.Cardinality;
import org.splitbench.function.EntryBox;
import org.splitbench.function.Fantope;
import org.splitbench.function.GroupNorm;
import org.splitbench.function.Hinge;
import org.splitbench.function.Huber;
import org.splitbench.function.Isotropic;
import org.splitbench.function.L0;
import org.splitbench.function.L1;
import org.splitbench.function.L1Ball;
import org.splitbench.function.L1MinusL2;
import org.splitbench.function.L2Ball;
import org.splitbench.function.Linear;
import org.splitbench.function.Lp;
import org.splitbench.function.MaskedDistance;
import org.splitbench.function.Mcp;
import org.splitbench.function.Misfit;
import org.splitbench.function.NegLogDet;
import org.splitbench.function.NuclearNorm;
import org.splitbench.function.Psd;
import org.splitbench.function.Quadratic;
import org.splitbench.function.QuadraticForm;
import org.splitbench.function.Scad;
import org.splitbench.function.Simplex;
import org.splitbench.function.SortedL1;
import org.splitbench.function.WeightedL1;
import org.splitbench.function.sigmoid.SigmoidLoss;
import org.splitbench.term.Argument;
import org.splitbench.term.BareVariable;
import org.splitbench.term.Convolution;
import org.splitbench.term.Differences;
import org.splitbench.term.Mapping;
import org.splitbench.term.MatrixProduct;
import org.splitbench.term.PixelGradient;
import org.splitbench.term.RightProduct;
import org.splitbench.term.Term;

/**
 * The terms and the operators that a problem file may call. They are looked up only in calls, so
 * none of them takes a name from a file's variables, inputs and settings. Two may share a name if
 * their numbers of arguments differ.
 */
public record Lexicon(List<Term> terms, List<Mapping> operators) {
  public static final Lexicon BUILT_IN =
      new Lexicon(
          List.of(
              L1.TERM,
              GroupNorm.EUCLIDEAN,
              L1MinusL2.TERM,
              GroupNorm.TERM,
              NuclearNorm.TERM,
              QuadraticForm.TERM,
              Linear.TRACE,
              Quadratic.SQUARED_NORM,
              Misfit.LEAST_SQUARES,
              MaskedDistance.DISTANCE,
              Huber.TERM,
              Misfit.LOGISTIC,
              SigmoidLoss.TERM,
              Linear.INNER,
              Box.NONNEGATIVE,
              EntryBox.BOX,
              NegLogDet.TERM,
              Mcp.TERM,
              Hinge.TERM,
              WeightedL1.TERM,
              SortedL1.TERM,
              GroupNorm.OF_COLUMNS,
              Isotropic.TERM,
              L0.TERM,
              Lp.TERM,
              Scad.TERM,
              Cardinality.TERM,
              Affine.TERM,
              L1Ball.TERM,
              L2Ball.TERM,
              Simplex.TERM,
              Psd.TERM,
              Fantope.TERM),
          List.of(
              new BareVariable(),
              new MatrixProduct(),
              new RightProduct(),
              new Differences(),
              new PixelGradient(),
              new Convolution()));

  /**
   * With a file's own terms. They hide any others of their names, so a later release cannot change
   * what the file means.
   */
  public Lexicon with(List<Term> own) {
    List<String> taken = own.stream().map(term -> term.signature().name()).toList();
    Stream<Term> kept = terms.stream().filter(term -> !taken.contains(term.signature().name()));
    return new Lexicon(Stream.concat(kept, own.stream()).toList(), operators);
  }

  List<String> names(Predicate<Term> chosen) {
    return terms.stream().filter(chosen).map(term -> term.signature().name()).distinct().toList();
  }

  /** The term that is called, or an error at the call. */
  Term term(Expression call) {
    List<Term> named =
        terms.stream().filter(term -> term.signature().name().equals(call.word())).toList();
    if (named.isEmpty()) {
      throw call.unknown("term", names(term -> true));
    }
    return named.stream()
        .filter(term -> term.signature().matches(call.word(), call.parts().size()))
        .findFirst()
        .orElseThrow(
            () ->
                call.error(
                    "it is written "
                        + named.stream()
                            .map(term -> term.signature().text())
                            .collect(Collectors.joining(" or "))));
  }

  /** What a summand of a constraint may be, for an error. */
  String forms() {
    List<String> all = operators.stream().map(one -> one.signature().text()).toList();
    List<String> inputs =
        operators.stream()
            .flatMap(one -> one.signature().arguments().stream())
            .filter(Argument::takesInput)
            .map(Argument::name)
            .distinct()
            .toList();
    return "each summand is %s or %s, for a variable v and an input %s"
        .formatted(
            String.join(", ", all.subList(0, all.size() - 1)),
            all.get(all.size() - 1),
            String.join(" or ", inputs));
  }
}
