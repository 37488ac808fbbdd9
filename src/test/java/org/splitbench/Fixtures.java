package org.splitbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.splitbench.data.Data;
import org.splitbench.data.Source;
import org.splitbench.data.format.Readers;
import org.splitbench.experiment.plugin.Methods;
import org.splitbench.experiment.plugin.Plugin;
import org.splitbench.linalg.Draws;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Vec;
import org.splitbench.method.Method;
import org.splitbench.model.Instance;
import org.splitbench.problem.Inputs;
import org.splitbench.problem.Problem;
import org.splitbench.problem.Problems;
import org.splitbench.solve.Driver;
import org.splitbench.solve.Outcome;
import org.splitbench.solve.Status;
import org.splitbench.solve.Stop;

/** Instances and runs for tests. Pairs are written as "name=value name=value". */
public final class Fixtures {
  private Fixtures() {}

  public static Map<String, String> pairs(String text) {
    return Arrays.stream(text.split(" "))
        .filter(word -> !word.isEmpty())
        .map(word -> word.split("=", 2))
        .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
  }

  public static Instance build(String name, Map<String, String> settings, Map<String, Data> data) {
    Problem problem = Problems.named(name);
    return problem.build(
        new Inputs(data, Map.of()),
        Problems.settings(problem, settings, data.keySet()),
        new Draws(0));
  }

  /** Of a problem file that holds its data. */
  public static Instance stated(Path file) {
    Problem problem = Plugin.of(file).problems().get(0);
    return problem.build(
        new Inputs(Map.of(), Map.of()),
        Problems.settings(problem, Map.of(), List.of()),
        new Draws(0));
  }

  public static Instance generated(String name, String settings) {
    return build(name, pairs(settings), Map.of());
  }

  public static Instance read(String name, String settings, Path folder, String files) {
    Map<String, Data> data = new HashMap<>();
    pairs(files)
        .forEach((input, file) -> data.put(input, Readers.read(Source.parse(folder, file))));
    return build(name, pairs(settings), data);
  }

  public static Outcome run(Instance instance, String method, String params, Stop stop) {
    return new Driver(instance, Methods.named(method), pairs(params), stop).run();
  }

  public static Outcome solved(Instance instance, String method, double tol) {
    Outcome outcome = run(instance, method, "", Stop.kkt(tol, Stop.DEFAULT_CAP));
    assertThat(outcome.status()).as(method).isEqualTo(Status.CONVERGED);
    return outcome;
  }

  public static Stream<String> families() {
    return Methods.FAMILIES.stream().map(Method::name);
  }

  public static Matrix matrix(double[]... rows) {
    return Matrix.dense(
        rows.length,
        rows[0].length,
        Vec.zeros(rows.length * rows[0].length).fill(i -> rows[i % rows.length][i / rows.length]));
  }

  public static void assertClose(Vec actual, Vec expected, double relative) {
    assertThat(actual.distance(expected)).isLessThanOrEqualTo(relative * expected.norm());
  }
}
