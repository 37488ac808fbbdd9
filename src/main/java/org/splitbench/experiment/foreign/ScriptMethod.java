package org.splitbench.experiment.foreign;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.ForeignException;
import org.splitbench.base.InputException;
import org.splitbench.base.Parameter;
import org.splitbench.base.Params;
import org.splitbench.data.Source;
import org.splitbench.experiment.definition.FileRef;
import org.splitbench.method.ForeignIteration;
import org.splitbench.method.ForeignMethod;
import org.splitbench.method.Method;
import org.splitbench.model.Instance;
import org.splitbench.model.State;
import org.splitbench.problem.Posed;
import org.splitbench.problem.Problem;
import org.splitbench.solve.FurtherNumbers;
import org.splitbench.solve.Stop;

/** The method in a .py or .m file. It has the file's name. */
public final class ScriptMethod implements ForeignMethod {
  private final Script script;
  private final Declaration declared;
  private final Rehearsals rehearsals;
  private final @Nullable Occasion occasion;

  /** The fault is what keeps it from being loaded, if anything does. */
  private record Declaration(
      String name,
      String source,
      String interpreter,
      List<Keyword> keywords,
      @Nullable ForeignException fault) {}

  /** The run that it is about to make. */
  record Occasion(Posed posed, Map<String, String> given, Stop stop) {}

  private ScriptMethod(
      Script script, Declaration declared, Rehearsals rehearsals, @Nullable Occasion occasion) {
    this.script = script;
    this.declared = declared;
    this.rehearsals = rehearsals;
    this.occasion = occasion;
  }

  public static boolean isScript(String file) {
    return Language.of(file).isPresent();
  }

  /** One that cannot be loaded is a method all the same, so that only its own runs fail. */
  public static ScriptMethod load(FileRef file, Source source) throws IOException {
    String name = String.valueOf(Path.of(file.location()).getFileName());
    Language language = Language.of(name).orElseThrow();
    Script script = new Script(language, Script.Defines.METHOD, file, source);

    String plain = name.substring(0, name.length() - language.ending.length());
    String about = "the method in " + name;
    Declaration declared;
    try {
      Interpreter first = script.borrow();
      script.giveBack(first);
      List<String> lines = first.description();
      List<Keyword> keywords =
          InputException.at(
              file.location(),
              () ->
                  lines.stream()
                      .skip(2)
                      .map(line -> Keyword.parse(line, "a parameter of solve"))
                      .toList());
      declared =
          new Declaration(
              plain, lines.get(1).isBlank() ? about : lines.get(1), lines.get(0), keywords, null);
    } catch (ForeignException e) {
      declared = new Declaration(plain, about, "", List.of(), e);
    }
    return new ScriptMethod(script, declared, new Rehearsals(script), null);
  }

  /**
   * A script is told the problem's name, data and settings, or fails here if it could not be
   * loaded. Any other method stays as it is.
   */
  public static Method on(Method method, Posed posed, Map<String, String> given, Stop stop) {
    if (!(method instanceof ScriptMethod own)) {
      return method;
    } else if (own.declared.fault != null) {
      throw own.declared.fault;
    }
    return new ScriptMethod(
        own.script, own.declared, own.rehearsals, new Occasion(posed, given, stop));
  }

  /** True only of a script that yields none in a rehearsal on a small instance. */
  public static boolean lacksMultiplier(
      Method method, Problem problem, Map<String, String> given, Stop stop) {
    return method instanceof ScriptMethod own
        && own.declared.fault == null
        && own.rehearsals.lacksMultiplier(own, problem, given, stop);
  }

  /** The same, on that very instance and with its defaults. */
  public static boolean lacksMultiplier(Method method, Posed posed) {
    return method instanceof ScriptMethod own
        && own.rehearsals
            .lacksMultiplier(own, new Occasion(posed, Map.of(), Stop.after(1)))
            .orElse(false);
  }

  /** Whether it is a script that yields that curve in a rehearsal, or that cannot be rehearsed. */
  public static boolean mayYield(
      Method method, Problem problem, Map<String, String> given, Stop stop, String curve) {
    return method instanceof ScriptMethod own
        && (own.declared.fault != null
            || own.rehearsals
                .numbers(own, problem, given, stop)
                .map(names -> names.stream().map(FurtherNumbers::curveOf).anyMatch(curve::equals))
                .orElse(true));
  }

  /** Ends the interpreters that wait for further runs. */
  public static void endIdle() {
    Dialogue.endAll();
    Script.endIdle();
  }

  /** Such as "Python 3.11.2 with NumPy 1.24.2". */
  public String interpreter() {
    return declared.interpreter;
  }

  /** What keeps it from being loaded. */
  public Optional<String> fault() {
    return Optional.ofNullable(declared.fault).map(Throwable::getMessage);
  }

  @Override
  public String name() {
    return declared.name;
  }

  @Override
  public String source() {
    return declared.source;
  }

  @Override
  public List<Parameter> parameters() {
    return declared.keywords.stream().map(Keyword::parameter).toList();
  }

  @Override
  public boolean declaresParameters() {
    return declared.fault == null;
  }

  @Override
  public ForeignIteration start(Instance instance, State state, Params params, Given model) {
    if (declared.fault != null) {
      throw declared.fault;
    }
    Posed posed = occasion == null ? Posed.bare(instance) : occasion.posed;
    return begin(posed, state, params, model, script::giveBack);
  }

  /** The last argument gets the interpreter when the run has ended well. */
  ScriptRun begin(
      Posed posed, State state, Params params, Given model, Consumer<Interpreter> afterwards) {
    return new ScriptRun(
        script,
        posed,
        state,
        model,
        new ServedPenalty(this, state, params),
        briefing -> declared.keywords.forEach(keyword -> keyword.brief(params, briefing)),
        afterwards);
  }

  /** It is asked only on a problem of other than two blocks, and needs {@link #on} to tell. */
  @Override
  public boolean takesAnyNumberOfBlocks() {
    return occasion == null || !rehearsals.needsTwoBlocks(this, occasion);
  }
}
