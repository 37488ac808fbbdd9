package org.splitbench.experiment.foreign;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.splitbench.base.ForeignException;
import org.splitbench.base.InputException;
import org.splitbench.data.Bytes;
import org.splitbench.data.Source;
import org.splitbench.experiment.definition.FileRef;
import org.splitbench.term.Term;

/** What a problem's .py or .m file defines. */
public record ProblemScript(Optional<Generator> generator, List<ScriptTerm> own) {
  private static final Map<String, ProblemScript> LOADED = new ConcurrentHashMap<>();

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
      return InputException.at(file.location(), () -> parse(script, first.description()));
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
  private static ProblemScript parse(Script script, List<String> lines) {
    List<Keyword> keywords =
        declared(lines, "setting").stream()
            .map(line -> Keyword.parse(line, "generator: "))
            .toList();
    Optional<Generator> generator =
        declared(lines, "generate").stream()
            .findFirst()
            .map(place -> new Generator(script, place, keywords));
    List<ScriptTerm> terms = new ArrayList<>();
    for (String line : declared(lines, "term")) {
      terms.add(new ScriptTerm(script, terms.size(), List.of(line.split("\t", -1))));
    }
    if (generator.isEmpty() && terms.isEmpty()) {
      throw new InputException("a problem's script defines generate, TERMS or both");
    }
    return new ProblemScript(generator, terms);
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
