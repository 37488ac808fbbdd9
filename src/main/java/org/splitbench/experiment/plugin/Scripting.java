package org.splitbench.experiment.plugin;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.Names;
import org.splitbench.base.Parameter;
import org.splitbench.data.Source;
import org.splitbench.experiment.definition.FileRef;
import org.splitbench.experiment.definition.InstanceSpec;
import org.splitbench.experiment.foreign.Generator;
import org.splitbench.experiment.foreign.ProblemScript;
import org.splitbench.problem.Problem;
import org.splitbench.problem.text.Lexicon;

/**
 * What a problem's scripts add to it. A later script's generator, or term, replaces an earlier
 * one's.
 */
public record Scripting(Optional<Generator> generator, Lexicon lexicon) {
  private static final Map<List<Object>, Problem> MADE = new ConcurrentHashMap<>();

  /** The problem of an instance, with its scripts. */
  public static Problem problem(InstanceSpec spec, Function<FileRef, Source> locator) {
    FileRef plugin = spec.plugin();
    Problem plain =
        plugin == null
            ? BuiltInProblems.named(spec.problem())
            : Names.find(
                "problem", spec.problem(), Plugin.of(plugin, locator).problems(), Problem::name);
    return apply(plain, spec.scripts(), locator);
  }

  /** The script that the problem's file names, and then the given one. */
  static List<FileRef> scripts(Problem plain, @Nullable FileRef plugin, @Nullable FileRef given) {
    Optional<FileRef> own =
        plain instanceof Draft draft && plugin != null ? draft.script(plugin) : Optional.empty();
    return Stream.concat(own.stream(), Stream.ofNullable(given)).distinct().toList();
  }

  static Problem apply(Problem plain, List<FileRef> scripts, Function<FileRef, Source> locator) {
    if (scripts.isEmpty() && !(plain instanceof Draft)) {
      return plain;
    }
    return MADE.computeIfAbsent(
        List.of(plain, scripts),
        key -> {
          Scripting all = of(scripts, locator);
          Problem stated = plain instanceof Draft draft ? draft.finish(all) : plain;
          return all.generator.map(own -> own.on(stated)).orElse(stated);
        });
  }

  /** In their order. Of two measures with one name, the later counts. */
  public static List<ProblemScript> loaded(
      List<FileRef> scripts, Function<FileRef, Source> locator) {
    return scripts.stream().map(file -> ProblemScript.of(file, locator)).toList();
  }

  static Scripting of(List<FileRef> scripts, Function<FileRef, Source> locator) {
    Scripting all = new Scripting(Optional.empty(), Lexicon.BUILT_IN);
    for (ProblemScript script : loaded(scripts, locator)) {
      all =
          new Scripting(
              script.generator().isPresent() ? script.generator() : all.generator,
              all.lexicon.with(script.terms()));
    }
    return all;
  }

  /** The generator's, which a formula may name too. */
  List<Parameter> settings() {
    return generator.map(Generator::settings).orElse(List.of());
  }
}
