package org.splitbench.experiment.foreign;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.splitbench.base.ForeignException;
import org.splitbench.base.InputException;
import org.splitbench.base.Metric;
import org.splitbench.data.Bytes;
import org.splitbench.data.Source;
import org.splitbench.experiment.definition.FileRef;
import org.splitbench.linalg.Matrix;
import org.splitbench.problem.Posed;
import org.splitbench.solve.Gauge;
import org.splitbench.term.Term;

/** What a problem's .py or .m file defines. */
public final class ProblemScript {
  private static final Map<String, ProblemScript> LOADED = new ConcurrentHashMap<>();

  private final Script script;
  private final Optional<Generator> generator;
  private final List<ScriptTerm> own = new ArrayList<>();
  private final List<Metric> measures;

  /** The script at that place, with the code beside it. */
  public static FileRef file(Source source) {
    if (Language.of(source.path().toString()).isEmpty() || !source.part().isEmpty()) {
      throw new InputException("%s: a script is a .py or .m file", source);
    }
    return FileRef.ofCode(source.path());
  }

  /** Loaded once for each content and place. */
  public static ProblemScript of(FileRef file, Function<FileRef, Source> locator) {
    return LOADED.computeIfAbsent(
        file.identity() + file.location(), key -> load(file, locator.apply(file)));
  }

  private static ProblemScript load(FileRef file, Source source) {
    Language language = Language.of(file.location()).orElseThrow();
    try {
      Script script = new Script(language, Script.Defines.PROBLEM, file, source);
      Interpreter first = script.borrow();
      script.giveBack(first);
      return InputException.at(
          file.location(), () -> new ProblemScript(script, first.description()));
    } catch (IOException e) {
      throw Bytes.unreadable(source.path(), e);
    } catch (ForeignException e) {
      // Without its settings and its terms, nothing can be planned.
      throw new InputException("%s", e.getMessage());
    }
  }

  /**
   * After the interpreter, each line has a word for what it declares, and then cells after tabs.
   */
  private ProblemScript(Script script, List<String> lines) {
    this.script = script;
    List<Keyword> keywords =
        declared(lines, "setting").stream()
            .map(line -> Keyword.parse(line, "generator: "))
            .toList();
    generator =
        declared(lines, "generate").stream()
            .findFirst()
            .map(place -> new Generator(script, place, keywords));
    for (String line : declared(lines, "term")) {
      own.add(new ScriptTerm(script, own.size(), List.of(line.split("\t", -1))));
    }
    measures =
        declared(lines, "measure").stream()
            .map(line -> ScriptMeasures.declared(List.of(line.split("\t", -1))))
            .toList();
    if (generator.isEmpty() && own.isEmpty() && measures.isEmpty()) {
      throw new InputException("a problem's script defines generate, TERMS or MEASURES");
    }
  }

  public Optional<Generator> generator() {
    return generator;
  }

  public List<ScriptTerm> own() {
    return own;
  }

  public List<Metric> measures() {
    return measures;
  }

  /** Its measures on that instance, whose held-out arrays are given; empty if it has none. */
  public Optional<Gauge> gauge(Posed posed, Supplier<Map<String, Matrix>> test) {
    return measures.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Gauge(Metric.names(measures), new ScriptMeasures(script, posed, test)::of));
  }

  private static List<String> declared(List<String> lines, String word) {
    return lines.stream()
        .filter(line -> line.startsWith(word + "\t"))
        .map(line -> line.substring(word.length() + 1))
        .toList();
  }

  public List<Term> terms() {
    return own.stream().flatMap(ScriptTerm::terms).toList();
  }

  /** Frees the interpreters that this thread has called, and returns what they have printed. */
  public static String endRun() {
    return Dialogue.endAll();
  }
}
