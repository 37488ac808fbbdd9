package org.splitbench.experiment.plugin;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.InputException;
import org.splitbench.base.Lazy;
import org.splitbench.experiment.definition.BuiltInExperiments;
import org.splitbench.experiment.definition.Experiment;
import org.splitbench.experiment.definition.FileRef;
import org.splitbench.experiment.definition.InstanceSpec;
import org.splitbench.experiment.definition.RunSpec;
import org.splitbench.experiment.foreign.CommandMethod;
import org.splitbench.experiment.foreign.ScriptMethod;
import org.splitbench.method.Method;
import org.splitbench.problem.Problem;

/** The methods and problems that one command knows: the built-in ones and its plug-ins. */
public final class Registry {
  private final Roster<Method> methods;
  private final Roster<Problem> problems;
  private final List<Method> joining = new ArrayList<>();
  private final Consumer<String> notes;
  private final boolean builtInFirst;
  private Supplier<Boolean> shipped = () -> false;

  /** The listener hears of each plug-in that takes a built-in's place. */
  public Registry(Consumer<String> notes) {
    methods = new Roster<>("method", Method::name, Methods.ALL);
    problems = new Roster<>("problem", Problem::name, BuiltInProblems.all());
    Set<String> said = new HashSet<>();
    this.notes =
        text -> {
          if (said.add(text)) {
            notes.accept(text);
          }
        };
    builtInFirst = false;
  }

  public Registry() {
    this(note -> {});
  }

  private Registry(Registry other, boolean builtInFirst) {
    methods = other.methods.copy();
    problems = other.problems.copy();
    notes = other.notes;
    this.builtInFirst = builtInFirst;
  }

  /** Makes a plug-in's methods and problems known by name. */
  public Plugin load(Path file) {
    Plugin plugin = Plugin.withoutScripts(file);
    plugin.methods().forEach(method -> methods.add(method, plugin.file(), notes));
    plugin.problems().forEach(problem -> problems.add(problem, plugin.file(), notes));
    for (Method method : plugin.methods()) {
      if (method instanceof ScriptMethod script) {
        script
            .fault()
            .ifPresent(
                fault -> note("warning: the runs of " + method.name() + " will fail: " + fault));
      }
    }
    return plugin;
  }

  /** Tells the user, once in a command. */
  public void note(String text) {
    notes.accept(text);
  }

  /** The same, and its methods join every experiment that does not list them. */
  public void join(Path file) {
    load(file).methods().stream().filter(method -> !joining.contains(method)).forEach(joining::add);
  }

  /** A copy for one experiment to add its plug-ins to. One that we ship keeps the built-ins. */
  public Registry within(Experiment experiment) {
    boolean anyReplaced =
        methods().stream().anyMatch(methods::replaces)
            || problems().stream().anyMatch(problems::replaces);
    // Telling it reads every built-in experiment.
    Lazy<Boolean> ships = new Lazy<>(() -> BuiltInExperiments.ships(experiment));
    Registry copy = new Registry(this, anyReplaced && ships.get());
    copy.joining.addAll(joining);
    copy.shipped = ships;
    return copy;
  }

  /** Whether it is the copy for an experiment of ours, which the user cannot edit. */
  public boolean isForShipped() {
    return shipped.get();
  }

  /** The same names, with no method joining uninvited. */
  public Registry withoutGuests() {
    return new Registry(this, builtInFirst);
  }

  public List<Method> methods() {
    return methods.all();
  }

  /** They are only listed; {@link #problem} gives one that can be built. */
  public List<Problem> problems() {
    return problems.all();
  }

  public List<Method> joining() {
    return List.copyOf(joining);
  }

  /** The names, or if there are none, those of the methods that join. */
  public List<String> orGuests(List<String> names) {
    if (names.isEmpty() && joining.isEmpty()) {
      throw new InputException("--method is missing; 'splitbench list' shows the methods");
    }
    return names.isEmpty() ? joining.stream().map(Method::name).toList() : names;
  }

  public Method method(String name) {
    return methods.find(name, builtInFirst);
  }

  public Method method(RunSpec run) {
    return run.external() == null
        ? methods.find(run.method(), run.plugin())
        : new CommandMethod(run.external());
  }

  /** What the instances of the problem with that name have in common. */
  public InstanceSpec instance(String name, @Nullable FileRef script) {
    return instance(problems.find(name, builtInFirst), script);
  }

  public InstanceSpec instance(Problem listed, @Nullable FileRef script) {
    FileRef file = problems.fileOf(listed);
    return new InstanceSpec(
        problems.name(listed),
        file,
        Scripting.scripts(listed, file, script),
        Map.of(),
        Map.of(),
        0);
  }

  public Problem problem(InstanceSpec instance) {
    return Scripting.apply(
        problems.find(instance.problem(), instance.plugin()), instance.scripts(), FileRef::source);
  }

  /** Its name, marked as built in if a plug-in has taken its place. */
  public String nameOf(Method method) {
    return methods.name(method);
  }

  /** What tables call it, unless it is given a label. A paper's claims name the built-in ones. */
  public String labelOf(Method method) {
    if (!builtInFirst) {
      return nameOf(method);
    }
    return method.name() + (methods.replaces(method) ? " (plug-in)" : "");
  }

  /** Null for a built-in one. */
  public @Nullable FileRef fileOf(Method method) {
    return methods.fileOf(method);
  }
}
