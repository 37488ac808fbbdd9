package org.splitbench.experiment.plugin;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.splitbench.base.InputException;
import org.splitbench.base.Params;
import org.splitbench.experiment.definition.FileRef;
import org.splitbench.experiment.definition.InstanceSpec;
import org.splitbench.experiment.foreign.Generator;
import org.splitbench.experiment.foreign.ProblemScript;
import org.splitbench.experiment.foreign.ScriptTerm;
import org.splitbench.linalg.Draws;
import org.splitbench.problem.Problem;
import org.splitbench.problem.Problems;

/** What a problem's script must do. */
public final class ScriptContract {
  private static final int SIZE = 12;

  private ScriptContract() {}

  /** Of a problem's generator. The problem's own contract tests the terms that it uses. */
  public static List<Contract.Result> check(Problem problem, InstanceSpec spec) {
    Contract contract = new Contract(problem.name());
    Scripting.of(spec.scripts(), FileRef::source)
        .generator()
        .filter(own -> !spec.data().keySet().containsAll(problem.inputs()))
        .ifPresent(
            own -> repeats(contract, own, Problems.settings(problem, spec.set(), List.of())));
    return contract.results();
  }

  /** Of a script that has no problem to go with. */
  public static List<Contract.Result> check(FileRef file, Map<String, String> set) {
    ProblemScript script = ProblemScript.of(file, FileRef::source);
    String name = String.valueOf(Path.of(file.location()).getFileName());
    Contract contract = new Contract(name);
    Params settings =
        new Params(
            name, script.generator().map(Generator::settings).orElse(List.of()), set, Map.of());
    script.generator().ifPresent(own -> repeats(contract, own, settings));
    for (ScriptTerm term : script.own()) {
      contract.check(
          "the term %s agrees with its value, on vectors of %d entries"
              .formatted(term.name(), SIZE),
          true,
          () -> agrees(term));
    }
    return contract.results();
  }

  private static void repeats(Contract contract, Generator generator, Params settings) {
    contract.check(
        "a seed fixes what generate returns",
        true,
        () ->
            Contract.require(
                generator.repeats(settings),
                "two draws from one seed differ; take random numbers from rng, and keep no state"));
  }

  private static void agrees(ScriptTerm term) {
    if (!term.standsAlone()) {
      throw new InputException("it needs further arguments, so check a problem file that uses it");
    }
    term.prox(SIZE).ifPresent(part -> ProblemContract.proximal(part, SIZE, new Draws(3)));
    term.smooth(SIZE).ifPresent(part -> ProblemContract.gradient(part, SIZE, new Draws(2)));
  }
}
