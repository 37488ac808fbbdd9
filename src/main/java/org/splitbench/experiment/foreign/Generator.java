package org.splitbench.experiment.foreign;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.util.concurrent.UncheckedExecutionException;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.ForeignException;
import org.splitbench.base.Names;
import org.splitbench.base.Parameter;
import org.splitbench.base.Params;
import org.splitbench.data.Data;
import org.splitbench.experiment.foreign.Channel.Array;
import org.splitbench.linalg.Cells;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Vec;
import org.splitbench.problem.Drawn;
import org.splitbench.problem.Problem;
import org.splitbench.problem.Problems;

/** The function generate of a problem's script. */
public final class Generator {
  /**
   * One instance is built several times: for its size, its optimum and its runs. What does not fit
   * here is drawn again from its seed.
   */
  private static final Cache<List<Object>, List<Returned>> DRAWN =
      CacheBuilder.newBuilder()
          .concurrencyLevel(1)
          .maximumWeight(Runtime.getRuntime().maxMemory() / 8 / Double.BYTES)
          .<List<Object>, List<Returned>>weigher(
              (key, all) -> 100 + all.stream().mapToInt(one -> one.array.size()).sum())
          .build();

  private static final String SEED = "seed";

  private final Script script;
  private final String place;
  private final List<Keyword> keywords;

  private record Returned(boolean heldOut, String form, String name, Array array) {}

  Generator(Script script, String place, List<Keyword> keywords) {
    this.script = script;
    this.place = place;
    this.keywords = keywords;
  }

  String place() {
    return place;
  }

  /** One whose default is a whole number counts something. */
  public List<Parameter> settings() {
    return keywords.stream()
        .map(one -> one.form() == Keyword.Form.WHOLE ? one.parameter().counting() : one.parameter())
        .toList();
  }

  /** The problem with this generator in the place of its own. */
  public Problem on(Problem problem) {
    return new GeneratedProblem(problem, this);
  }

  /** Whether two draws from one seed agree. Neither is kept. */
  public boolean repeats(Params settings) {
    return call(arguments(settings, 0)).equals(call(arguments(settings, 0)));
  }

  /** The seed, and then the settings that have a value. A Long is for a whole number. */
  Map<String, Object> arguments(Params settings, long seed) {
    Map<String, Object> all = new LinkedHashMap<>(Map.of(SEED, seed));
    for (Keyword keyword : keywords) {
      Parameter own = keyword.parameter();
      boolean real = keyword.form() == Keyword.Form.NUMBER && own.fallback().isPresent();
      keyword
          .value(settings)
          .map(value -> real ? value : Briefing.wholeIfItIs(value))
          .ifPresent(value -> all.put(own.name(), value));
    }
    return all;
  }

  /** The vectors belong to the current arena. */
  Drawn draw(Problem problem, Map<String, Object> arguments) {
    Drawn drawn = new Drawn(place, new LinkedHashMap<>(), new LinkedHashMap<>());
    for (Returned one : remembered(arguments)) {
      List<String> known = one.heldOut ? problem.inputs() : Problems.inputs(problem);
      if (!known.contains(one.name)) {
        throw fault(Names.unknown("input of " + problem.name(), one.name, known).getMessage());
      }
      (one.heldOut ? drawn.test() : drawn.inputs())
          .put(one.name, Data.of(matrix(one, Problems.cells(problem, one.name)), "array"));
    }
    if (drawn.inputs().keySet().stream().noneMatch(problem.inputs()::contains)) {
      throw fault("it returns none of the inputs (" + String.join(", ", problem.inputs()) + ")");
    }
    return drawn;
  }

  private List<Returned> remembered(Map<String, Object> arguments) {
    try {
      return DRAWN.get(List.of(this, arguments), () -> call(arguments));
    } catch (ExecutionException | UncheckedExecutionException e) {
      Throwables.throwIfUnchecked(requireNonNull(e.getCause()));
      throw new IllegalStateException(e);
    }
  }

  private List<Returned> call(Map<String, Object> arguments) {
    Briefing briefing = new Briefing();
    arguments.forEach((name, value) -> briefing.add("param", name, value, value instanceof Long));
    List<Array> answer =
        Dialogue.of(script).ask(Channel.Kind.GENERATE, briefing.arrays(), Interpreter.PATIENCE);
    List<Returned> all = new ArrayList<>();
    for (String line : answer.get(1).text().lines().toList()) {
      String[] words = line.split(" ", 3);
      Array sent = answer.get(2 + all.size());
      DoubleBuffer copy = DoubleBuffer.allocate(sent.size()).put(sent.entries()).flip();
      all.add(
          new Returned(
              words[0].equals("test"),
              words[1],
              words[2],
              new Array(sent.rows(), sent.cols(), copy)));
    }
    return all;
  }

  private Matrix matrix(Returned one, Cells cells) {
    Array array = one.array;
    int last = array.rows() - 1;
    boolean sparse = one.form.equals("sparse");
    int rows = sparse ? (int) array.get(last) : array.rows();
    int cols = sparse ? (int) array.get(2 * last + 1) : array.cols();
    if (rows == 0 || cols == 0) {
      throw fault(one.name + " is empty");
    }
    for (int k = 0; k < array.size(); k++) {
      if (!cells.admit(array.get(k))) {
        throw fault(one.name + " has " + array.get(k) + ", which that input cannot hold");
      }
    }
    if (sparse) {
      return Matrix.sparse(
          rows,
          cols,
          entries -> {
            for (int k = 0; k < last; k++) {
              entries.accept(
                  (int) array.get(k) - 1,
                  (int) array.get(last + 1 + k) - 1,
                  array.get(2 * (last + 1) + k));
            }
          });
    }
    Vec entries = Vec.zeros(array.size());
    entries.write().put(0, array.entries(), 0, array.size());
    return one.form.equals("vector") ? Matrix.column(entries) : Matrix.dense(rows, cols, entries);
  }

  private ForeignException fault(@Nullable String what) {
    return new ForeignException(ForeignException.Kind.FAULT, place + ": generate: " + what, "");
  }
}
