package org.splitbench.experiment.foreign;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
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

/** The method in a .py or .m file. It has the file's name. */
public final class ScriptMethod implements ForeignMethod {
  private final Script script;
  private final Declaration declared;
  private final @Nullable Posed posed;

  /** The fault is what keeps it from being loaded, if anything does. */
  private record Declaration(
      String name,
      String source,
      String interpreter,
      List<Keyword> keywords,
      boolean multiplier,
      boolean twoBlocks,
      @Nullable ForeignException fault) {}

  private ScriptMethod(Script script, Declaration declared, @Nullable Posed posed) {
    this.script = script;
    this.declared = declared;
    this.posed = posed;
  }

  public static boolean isScript(String file) {
    return Language.of(file).isPresent();
  }

  /** One that cannot be loaded is a method all the same, so that only its own runs fail. */
  public static ScriptMethod load(FileRef file, Source source) throws IOException {
    String name = String.valueOf(Path.of(file.location()).getFileName());
    Language language = Language.of(name).orElseThrow();
    Script script = new Script(language, file, source);
    String code = script.code(file);
    String plain = name.substring(0, name.length() - language.ending.length());
    String about = "the method in " + name;
    Declaration declared;
    try {
      Interpreter first = script.borrow();
      script.giveBack(first);
      List<String> lines = first.description();
      List<Keyword> keywords =
          InputException.at(
              file.location(), () -> lines.stream().skip(2).map(Keyword::parse).toList());
      declared =
          new Declaration(
              plain,
              lines.get(1).isBlank() ? about : lines.get(1),
              lines.get(0),
              keywords,
              language.namesMultiplier(code),
              language.needsTwoBlocks(code),
              null);
    } catch (ForeignException e) {
      List<Keyword> guessed =
          language.parameterNames(code).stream()
              .map(word -> Keyword.parse(word + "\ttext\t\t"))
              .toList();
      declared = new Declaration(plain, about, "", guessed, true, false, e);
    }
    return new ScriptMethod(script, declared, null);
  }

  /** A script is told the problem's name, data and settings. Any other method stays as it is. */
  public static Method on(Method method, Posed posed) {
    return method instanceof ScriptMethod own
        ? new ScriptMethod(own.script, own.declared, posed)
        : method;
  }

  /** Ends the interpreters that wait for further runs. */
  public static void endIdle() {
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
    return true;
  }

  @Override
  public boolean mayYieldMultiplier() {
    return declared.multiplier;
  }

  @Override
  public ForeignIteration start(
      Instance instance, State state, Params params, boolean equilibrated) {
    if (declared.fault != null) {
      throw declared.fault;
    }
    return new ScriptRun(
        script,
        posed == null ? Posed.bare(instance) : posed,
        state,
        equilibrated,
        briefing -> declared.keywords.forEach(keyword -> keyword.brief(params, briefing)));
  }

  @Override
  public boolean takesAnyNumberOfBlocks() {
    return !declared.twoBlocks;
  }
}
