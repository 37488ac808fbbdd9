package org.splitbench.problem.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.splitbench.linalg.Cells;
import org.splitbench.problem.text.Expression.Kind;

/**
 * One constraint, as an equation between its summands and a known right side. An inequality says
 * that the summands equal a slack, which lies between known bounds.
 *
 * @param written as the file has it
 * @param slack null for an equation
 */
record Relation(
    Syntax.Chain written, List<Summand> summands, List<Known> right, @Nullable Slack slack) {

  /** An input, or a formula in numbers and settings, in a sum. */
  record Known(Expression value, boolean isInput, boolean negative) {}

  /** A bound that is null is infinite. */
  record Slack(String name, @Nullable List<Known> low, @Nullable List<Known> high) {}

  /** The name is that of its slack, should it need one. */
  static Relation parse(Syntax.Chain chain, Summand.Reader reader, String name) {
    List<Expression> sides = chain.sides();
    Sum sum = new Sum(reader);
    if (sides.size() == 3) {
      List<Known> first = bound(sides.get(0), sum);
      List<Known> last = bound(sides.get(2), sum);
      sum.add(sides.get(1), false);
      boolean rising = chain.sign() == Syntax.Sign.AT_MOST;
      Slack range = new Slack(name, rising ? first : last, rising ? last : first);
      return sum.withSlack(chain, sum.known, range);
    }
    sum.add(sides.get(0), false);
    sum.add(sides.get(1), true);
    return switch (chain.sign()) {
      case EQUAL -> new Relation(chain, sum.summands(chain), sum.known, null);
      case AT_MOST -> sum.withSlack(chain, List.of(), new Slack(name, null, sum.known));
      case AT_LEAST -> sum.withSlack(chain, List.of(), new Slack(name, sum.known, null));
    };
  }

  private static List<Known> bound(Expression side, Sum like) {
    Sum sum = new Sum(like.reader);
    sum.add(side, true);
    if (!sum.found.isEmpty()) {
      throw side.error(
          "the ends of a range are inputs (%s), numbers or settings, and no variables"
              .formatted(String.join(", ", like.reader.inputs())));
    }
    return sum.known;
  }

  /** Of the inputs in places that may hold the chosen cells. */
  Stream<String> inputs(Predicate<Cells> chosen) {
    return Stream.concat(
        summands.stream().flatMap(one -> one.applied().inputs(place -> chosen.test(place.cells()))),
        Stream.concat(
                chosen.test(Cells.FINITE) ? right.stream() : Stream.empty(),
                chosen.test(Cells.MAY_BE_INFINITE) ? bounds() : Stream.empty())
            .filter(Known::isInput)
            .map(one -> one.value.word()));
  }

  Stream<Known> bounds() {
    return slack == null
        ? Stream.empty()
        : Stream.concat(Stream.ofNullable(slack.low), Stream.ofNullable(slack.high))
            .flatMap(List::stream);
  }

  /** The inputs that stand alone, and so have its shape. */
  Stream<Expression> arrays() {
    return Stream.concat(right.stream(), bounds()).filter(Known::isInput).map(Known::value);
  }

  boolean has(String variable) {
    return summands.stream().anyMatch(one -> one.variable().equals(variable));
  }

  /** Moves the variables to the left, and what is known to the right. */
  private static final class Sum {
    final Summand.Reader reader;
    final List<Summand> found = new ArrayList<>();
    final List<Known> known = new ArrayList<>();

    Sum(Summand.Reader reader) {
      this.reader = reader;
    }

    void add(Expression part, boolean negative) {
      if (part.notScalar(reader.settings()).isEmpty() || part.isOneOf(reader.inputs())) {
        if (!part.isZero()) {
          known.add(new Known(part, part.isOneOf(reader.inputs()), !negative));
        }
      } else if (part.kind() == Kind.SUM) {
        part.parts().forEach(one -> add(one, negative));
      } else if (part.kind() == Kind.NEGATIVE) {
        add(part.parts().get(0), !negative);
      } else {
        Summand one = reader.read(part, negative);
        if (found.stream().anyMatch(other -> other.variable().equals(one.variable()))) {
          throw one.applied()
              .arguments()
              .get(one.mapping().signature().variable())
              .error(
                  one.variable()
                      + " is in this constraint twice, but may have one summand in each");
        }
        found.add(one);
      }
    }

    List<Summand> summands(Syntax.Chain chain) {
      if (found.isEmpty()) {
        throw chain.clause().error("it has no variable: every name in it is an input or a setting");
      }
      return List.copyOf(found);
    }

    Relation withSlack(Syntax.Chain chain, List<Known> right, Slack slack) {
      List<Summand> all = new ArrayList<>(summands(chain));
      Clause clause = chain.clause();
      all.add(
          reader.read(
              new Expression(Kind.NAME, slack.name, List.of(), clause, 0, clause.text().length()),
              true));
      return new Relation(chain, List.copyOf(all), right, slack);
    }
  }
}
