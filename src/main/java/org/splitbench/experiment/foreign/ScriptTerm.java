package org.splitbench.experiment.foreign;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splitbench.base.InputException;
import org.splitbench.base.Names;
import org.splitbench.base.Numbers;
import org.splitbench.base.Tex;
import org.splitbench.data.Text;
import org.splitbench.linalg.Cells;
import org.splitbench.model.Prox;
import org.splitbench.model.Smooth;
import org.splitbench.problem.text.Statement;
import org.splitbench.term.Argument;
import org.splitbench.term.Call;
import org.splitbench.term.Dimensions;
import org.splitbench.term.Signature;
import org.splitbench.term.Term;

/** An entry of a script's TERMS. */
public final class ScriptTerm {
  private static final List<String> KEYS = Names.list("value prox gradient lipschitz convex");

  final Script script;
  final int index;
  final boolean convex;
  private final String name;
  private final boolean proximal;
  private final String lipschitz;
  private final int least;
  private final List<String> arguments;
  private final List<String> places;

  /** The hosts know these by their places, from 0. */
  enum Function {
    VALUE,
    PROX,
    GRADIENT,
    LIPSCHITZ;

    private static final List<Function> ALL = List.of(values());

    int place() {
      return ALL.indexOf(this);
    }
  }

  /**
   * The cells are its name, its keys, whether it is convex, its Lipschitz constant unless that is a
   * function, how many arguments it needs, the names of all, and the place of each function.
   */
  ScriptTerm(Script script, int index, List<String> cells) {
    this.script = script;
    this.index = index;
    name = cells.get(0);
    List<String> keys = List.of(cells.get(1).split(",", -1));
    convex = Boolean.parseBoolean(cells.get(2));
    lipschitz = cells.get(3);
    least = Integer.parseInt(cells.get(4));
    arguments = List.of(cells.get(5).split(",", -1));
    places = cells.subList(6, cells.size());
    proximal = keys.contains("prox");
    Optional<String> flaw = Statement.flawOfName(name);
    if (flaw.isPresent()) {
      throw new InputException("the term '%s' cannot stand in a formula: %s", name, flaw.get());
    }
    for (String key : keys) {
      if (!key.isEmpty() && !KEYS.contains(key)) {
        throw Names.unknown("key of the term " + name, key, KEYS);
      }
    }
    if (!keys.contains("value")
        || proximal == keys.contains("gradient")
        || (!proximal && !keys.contains("lipschitz"))) {
      throw new InputException(
          "the term %s needs value, and either prox, or gradient with lipschitz", name);
    } else if (!lipschitz.isEmpty()) {
      requireBound(declaredBound());
    }
  }

  private double declaredBound() {
    if (Text.isInfinity(lipschitz)) {
      return Text.infinity(lipschitz);
    }
    return Numbers.isNumber(lipschitz) ? Double.parseDouble(lipschitz) : Double.NaN;
  }

  private double requireBound(double bound) {
    if (!(bound >= 0)) {
      throw new InputException("lipschitz of the term %s must be a number, 0 or more", name);
    }
    return bound;
  }

  public String name() {
    return name;
  }

  /** Such as "own.py:3: prox of log_sum". */
  String describe(Function function) {
    return "%s: %s of %s".formatted(places.get(function.place()), Names.of(function), name);
  }

  /** One for each number of arguments that it takes. */
  Stream<Term> terms() {
    return IntStream.rangeClosed(least, arguments.size()).mapToObj(this::term);
  }

  private Term term(int count) {
    List<Argument> all = new ArrayList<>(List.of(Argument.variable(arguments.get(0))));
    List<String> further = arguments.subList(1, count);
    further.forEach(
        own ->
            all.add(
                new Argument(
                    own, Argument.Kind.NUMBER_OR_ARRAY, Cells.FINITE, call -> Optional.empty())));
    String tex = Tex.symbol(name) + "(" + String.join(", ", Collections.nCopies(count, "%s")) + ")";
    Signature signature = new Signature(name, tex, all);
    return proximal
        ? Term.proximal(signature, call -> prox(use(call, further), call.weight()))
        : Term.smooth(signature, call -> smooth(use(call, further)));
  }

  private BoundTerm use(Call call, List<String> further) {
    return new BoundTerm(
        this,
        call.shape(),
        further.stream()
            .<Object>map(own -> call.isInput(own) ? call.matrix(own) : call.number(own))
            .toList());
  }

  private Supplier<Prox> prox(BoundTerm use, double weight) {
    return () -> new ScriptProx(use, weight, convex);
  }

  private Supplier<Smooth> smooth(BoundTerm use) {
    double bound =
        lipschitz.isEmpty() ? requireBound(use.number(Function.LIPSCHITZ, null)) : declaredBound();
    return () -> new ScriptSmooth(use, bound, convex);
  }

  /** Whether it can do without further arguments, as the next two need. */
  public boolean standsAlone() {
    return least == 1;
  }

  /** On a vector of that size. Empty for a smooth term. */
  public Optional<Prox> prox(int size) {
    return proximal ? Optional.of(prox(alone(size), 1).get()) : Optional.empty();
  }

  /** On a vector of that size. Empty for a proximal term. */
  public Optional<Smooth> smooth(int size) {
    return proximal ? Optional.empty() : Optional.of(smooth(alone(size)).get());
  }

  private BoundTerm alone(int size) {
    return new BoundTerm(this, new Dimensions(size, 1), List.of());
  }
}
