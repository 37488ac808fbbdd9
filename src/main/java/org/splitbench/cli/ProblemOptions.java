package org.splitbench.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.InputException;
import org.splitbench.base.Names;
import org.splitbench.base.Numbers;
import org.splitbench.experiment.definition.Json;
import org.splitbench.experiment.yaml.ExperimentWriter;
import org.splitbench.solve.Stop;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say what to solve and when to stop. */
final class ProblemOptions {
  @Option(
      names = "--data",
      paramLabel = "NAME=FILE",
      description =
          "An input; FILE#part picks a variable or column. Without any, the generator runs.")
  List<String> data = new ArrayList<>();

  @Option(
      names = "--test",
      paramLabel = "NAME=FILE",
      description = "Held-out data for that input, which gives test_loss and test_accuracy.")
  List<String> test = new ArrayList<>();

  @Mixin ScriptOption script = new ScriptOption();

  @Option(names = "--set", paramLabel = "K=V", description = "A setting of the problem.")
  List<String> set = new ArrayList<>();

  @Option(
      names = "--param",
      paramLabel = "K=V",
      description = "A parameter of the method: a number or a formula.")
  List<String> params = new ArrayList<>();

  @Option(names = "--seed", paramLabel = "N", description = "The (first) seed. Default: 0.")
  int seed;

  @Option(names = "--iterations", paramLabel = "N", description = "Run exactly N iterations.")
  @Nullable Integer iterations;

  @Option(
      names = "--tol",
      paramLabel = "T",
      description = "The bound on the stopping measure. Default: 1e-6.")
  @Nullable String tol;

  @Option(names = "--max-iterations", paramLabel = "N", description = "The cap. Default: 200000.")
  @Nullable Integer maxIterations;

  @Option(
      names = "--stop",
      paramLabel = "RULE",
      description =
          "kkt (default); obj_err, for any method; or a paper's rule: equ_err, opt_err,"
              + " relative_change, mixed_change, residuals, residuals_printed, squared_residuals.")
  @Nullable String rule;

  @Option(
      names = "--time-limit",
      paramLabel = "S",
      description = "The seconds that a run may take.")
  @Nullable Double timeLimit;

  @Option(
      names = "--reference",
      paramLabel = "R",
      description = "The optimum for obj_err: auto (default), none, or its value.")
  String reference = "auto";

  @Option(
      names = "--equilibrate",
      paramLabel = "WHEN",
      description =
          "Even out raw data: auto (default; unless step parameters are given), on or off.")
  String equilibrate = "auto";

  /** The keys of an experiment file that say the same. */
  Map<String, Object> definition(String problem, List<String> methods) {
    if (seed < 0) {
      throw new InputException("--seed must be 0 or more, but is %d", seed);
    }
    Map<String, Object> definition = new LinkedHashMap<>(Map.of("format", Json.FORMAT));
    definition.put("problem", problem);
    if (script.path != null) {
      definition.put("script", script.path);
    }
    definition.put("set", pairs("--set", set));
    definition.put("data", pairs("--data", data));
    if (!test.isEmpty()) {
      definition.put("test", pairs("--test", test));
    }
    definition.put(
        "methods",
        methods.stream()
            .map(name -> Map.of("method", name, "params", pairs("--param", params)))
            .toList());
    definition.put("stop", ExperimentWriter.stop(stop().within(timeLimit)));
    definition.put("equilibrate", equilibrate);
    definition.put("first_seed", seed);
    definition.put("reference", reference);
    return definition;
  }

  boolean isUsed() {
    return !data.isEmpty()
        || !test.isEmpty()
        || script.path != null
        || !set.isEmpty()
        || !params.isEmpty()
        || seed != 0
        || iterations != null
        || tol != null
        || maxIterations != null
        || rule != null
        || timeLimit != null
        || !equilibrate.equals("auto")
        || !reference.equals("auto");
  }

  private Stop stop() {
    if (iterations != null) {
      if (tol != null || maxIterations != null || rule != null) {
        throw new InputException(
            "--iterations runs exactly that many, so it cannot go with --tol, --max-iterations or"
                + " --stop");
      }
      return Stop.after(iterations);
    }
    if (tol != null && !Numbers.isNumber(tol)) {
      throw new InputException("--tol must be a number, but is '%s'", tol);
    }
    return new Stop(
        rule == null ? Stop.Rule.KKT : Names.constant(Stop.Rule.class, "stopping rule", rule),
        tol == null ? Stop.DEFAULT_TOL : Double.parseDouble(tol),
        maxIterations == null ? Stop.DEFAULT_CAP : maxIterations);
  }

  static Map<String, String> pairs(String option, List<String> words) {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (String word : words) {
      int equals = word.indexOf('=');
      if (equals < 1 || equals == word.length() - 1) {
        throw new InputException("%s takes NAME=VALUE, but got '%s'", option, word);
      }
      if (pairs.put(word.substring(0, equals), word.substring(equals + 1)) != null) {
        throw new InputException("%s gives %s twice", option, word.substring(0, equals));
      }
    }
    return pairs;
  }
}
