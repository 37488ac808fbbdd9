package org.splitbench.experiment.run;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.InputException;
import org.splitbench.base.Params;
import org.splitbench.base.Progress;
import org.splitbench.data.Data;
import org.splitbench.data.Source;
import org.splitbench.data.format.Readers;
import org.splitbench.experiment.definition.FileRef;
import org.splitbench.experiment.definition.FileWatch;
import org.splitbench.experiment.definition.InstanceSpec;
import org.splitbench.experiment.foreign.ProblemScript;
import org.splitbench.experiment.plugin.Scripting;
import org.splitbench.linalg.Arena;
import org.splitbench.linalg.Cells;
import org.splitbench.linalg.Draws;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.kernel.Blas;
import org.splitbench.model.Block;
import org.splitbench.model.Instance;
import org.splitbench.model.Model;
import org.splitbench.problem.Drawn;
import org.splitbench.problem.Footprint;
import org.splitbench.problem.HeldOut;
import org.splitbench.problem.Inputs;
import org.splitbench.problem.Posed;
import org.splitbench.problem.Problem;
import org.splitbench.problem.Problems;
import org.splitbench.solve.Gauge;
import org.splitbench.solve.ReferenceRun;

/** An instance in memory. Its runs share it, with its norms and its reference optimum. */
public final class LoadedInstance implements AutoCloseable {
  private final Arena arena = Arena.create();
  private final SpareData spares;
  private final boolean ownsSpares;
  private final List<SpareData.Entry> borrowed = new ArrayList<>();
  private final Posed posed;
  private final @Nullable HeldOut heldOut;
  private final List<Gauge> scripted = new ArrayList<>();
  private final Inputs inputs;
  private final Params settings;
  private final double seconds;
  private final @Nullable Footprint told;
  private final Map<Boolean, Optimum> optima = new HashMap<>();

  /** The search for a reference, and the time that it took. */
  record Optimum(ReferenceRun run, double seconds) {}

  /** The locator finds a file on the machine that this runs on. */
  public LoadedInstance(InstanceSpec spec, Function<FileRef, Source> locator) {
    this(spec, locator, null);
  }

  /** It takes its data from the spares if they have it, and leaves it there when it is closed. */
  public LoadedInstance(
      InstanceSpec spec, Function<FileRef, Source> locator, @Nullable SpareData shared) {
    Blas.start();
    long start = System.nanoTime();
    ownsSpares = shared == null;
    spares = shared == null ? new SpareData() : shared;
    Problem problem = Scripting.problem(spec, locator);
    settings = Problems.settings(problem, spec.set(), spec.training().keySet());
    try {
      Map<String, Data> data = read(spec, problem, locator);
      Draws draws =
          new Draws(spec.seed(), (key, maker) -> borrow(List.of(spec.family(), key), maker));
      Drawn drawn = Drawn.of(problem, spec.training().keySet(), settings, spec.seed(), draws);
      Map<String, Data> training = new HashMap<>(drawn.inputs());
      training.putAll(Maps.filterKeys(data, spec.training()::containsKey));
      Map<String, Data> test = new HashMap<>(spec.test().isEmpty() ? drawn.test() : Map.of());
      spec.test()
          .keySet()
          .forEach(name -> test.put(name, requireNonNull(data.get(InstanceSpec.TEST + name))));
      inputs = new Inputs(training, origins(spec.training()));
      posed = built(drawn, () -> Posed.build(problem, inputs, settings, spec.seed(), draws));
      Optional<HeldOut> built =
          test.isEmpty() ? Optional.empty() : built(drawn, () -> heldOut(problem, spec, test));
      heldOut = built.orElse(null);
      for (ProblemScript script : Scripting.loaded(spec.scripts(), locator)) {
        script.gauge(posed, () -> arrays(test, built)).ifPresent(scripted::add);
      }
      told = CostModel.told(problem, spec, locator);
    } catch (RuntimeException | Error e) {
      close();
      throw e;
    }
    seconds = (System.nanoTime() - start) * 1e-9;
  }

  private <T> T built(Drawn drawn, Supplier<T> builder) {
    return InputException.at(drawn.origin(), () -> arena.within(builder));
  }

  private Object borrow(Object key, Supplier<Object> maker) {
    SpareData.Entry entry = spares.take(key, maker);
    borrowed.add(entry);
    return entry.value();
  }

  private static Map<String, String> origins(Map<String, FileRef> files) {
    return Maps.transformValues(files, FileRef::location);
  }

  /** It is tried at once, so that data which does not fit is named before any run. */
  private Optional<HeldOut> heldOut(Problem problem, InstanceSpec spec, Map<String, Data> data) {
    Inputs test = inputs.heldOut(data, origins(spec.test()));
    Params same = Problems.settings(problem, spec.set(), List.of());
    HeldOut made =
        new HeldOut(
            InputException.at(
                "the held-out data", () -> problem.build(test, same, new Draws(spec.seed()))));
    try {
      made.requireFit(instance());
    } catch (InputException e) {
      if (!spec.test().isEmpty()) {
        throw e;
      }
      // A generator may serve other problems too, and nobody has asked for this loss.
      inputs.note("there is no test_loss: " + e.getMessage());
      return Optional.empty();
    }
    return Optional.of(made);
  }

  /** What its held-out data and its scripts measure of the iterates of one run. */
  List<Gauge> gauges() {
    return Stream.concat(
            Stream.ofNullable(heldOut).map(own -> own.of(instance())), scripted.stream())
        .toList();
  }

  /** The held-out data as the problem has prepared it, or else as it came. */
  private static Map<String, Matrix> arrays(Map<String, Data> test, Optional<HeldOut> heldOut) {
    return heldOut
        .map(own -> own.test().arrays())
        .filter(named -> !named.isEmpty())
        .orElseGet(() -> Maps.transformValues(test, Data::matrix));
  }

  /** From the numbers that it holds: far more than its blocks have must be a matrix. */
  private Footprint measure() {
    Model model = instance().model();
    double length =
        model.blocks().stream()
            .map(Block::operator)
            .mapToInt(m -> Math.max(m.rows(), m.cols()))
            .max()
            .orElseThrow();
    long entries =
        arena.entries() + borrowed.stream().mapToLong(entry -> entry.arena().entries()).sum();
    return entries > 16 * length
        ? Footprint.dense((double) entries)
        : Footprint.vectors(length, 25, 5e-9);
  }

  public Footprint footprint() {
    return told != null ? told : Arena.scoped(this::measure);
  }

  @SuppressWarnings("unchecked") // It is the map that is made here.
  private Map<String, Data> read(
      InstanceSpec spec, Problem problem, Function<FileRef, Source> locator) {
    Map<String, Cells> cells =
        Maps.toMap(
            spec.data().keySet(),
            name -> Problems.cells(problem, name.replaceFirst("^" + InstanceSpec.TEST, "")));
    Supplier<Object> reader =
        () -> {
          Map<String, Data> data = new HashMap<>();
          spec.data()
              .forEach(
                  (name, file) ->
                      data.put(
                          name,
                          Readers.read(locator.apply(file), requireNonNull(cells.get(name)))));
          return data;
        };
    return spec.data().isEmpty()
        ? Map.of()
        : (Map<String, Data>)
            borrow(
                List.of(spec.data(), cells),
                () -> FileWatch.reading(spec.data().values(), locator, reader));
  }

  public Instance instance() {
    return posed.instance();
  }

  public Posed posed() {
    return posed;
  }

  Inputs inputs() {
    return inputs;
  }

  Map<String, Object> settings() {
    return settings.resolved();
  }

  double seconds() {
    return seconds;
  }

  synchronized Optimum optimum(Task task, Progress progress) {
    return optima.computeIfAbsent(
        task.spec().reference().isBrief(),
        brief -> {
          long start = System.nanoTime();
          progress.describe("reference optimum");
          ReferenceRun run = ReferenceRun.of(instance(), brief);
          return new Optimum(run, (System.nanoTime() - start) * 1e-9);
        });
  }

  @Override
  public void close() {
    arena.close();
    borrowed.forEach(spares::giveBack);
    borrowed.clear();
    if (ownsSpares) {
      spares.close();
    }
  }
}
