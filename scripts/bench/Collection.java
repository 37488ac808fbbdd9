import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.splitbench.base.Names;
import org.splitbench.data.Data;
import org.splitbench.data.Source;
import org.splitbench.data.format.Readers;
import org.splitbench.experiment.plugin.BuiltInProblems;
import org.splitbench.experiment.plugin.Methods;
import org.splitbench.linalg.Arena;
import org.splitbench.model.Instance;
import org.splitbench.problem.Inputs;
import org.splitbench.problem.Posed;
import org.splitbench.problem.Problem;
import org.splitbench.problem.Problems;
import org.splitbench.solve.Driver;
import org.splitbench.solve.Outcome;
import org.splitbench.solve.Stop;

/**
 * Solves quadratic programmes with admm, in one warm JVM. A time runs from the arrays in memory to
 * the solution, so it has all the set-up. The arguments are the limit in seconds, a folder for the
 * solutions, and the files. It prints a line for each: the name, status, iterations and seconds.
 */
public final class Collection {
  private static final double WARM_UP_SECONDS = Integer.getInteger("warm", 20);
  private static final long SMALL_FILE = 30_000;

  /** A brief run is timed this often, and the best time counts. */
  private static final int TIMINGS = 3;

  private Collection() {}

  public static void main(String[] words) throws IOException {
    List<Path> files = Arrays.stream(words).skip(2).map(Path::of).toList();
    long start = System.nanoTime();
    for (int k = 0; (System.nanoTime() - start) * 1e-9 < WARM_UP_SECONDS; k++) {
      Path file = files.get(k % files.size());
      if (Files.size(file) < SMALL_FILE || files.size() < 10) {
        solve(file, 0.05);
      }
    }
    for (Path file : files) {
      double limit = Double.parseDouble(words[0]);
      Solved run = solve(file, limit);
      for (int again = 1; again < TIMINGS && run.seconds < limit / 10; again++) {
        Solved other = solve(file, limit);
        run = other.seconds < run.seconds ? other : run;
      }
      String name = file.getFileName().toString().replaceFirst("\\.[^.]*$", "");
      Files.write(
          Path.of(words[1], name + ".csv"),
          Arrays.stream(run.x).mapToObj(Double::toString).toList());
      System.out.println(String.join(",", name, run.status, "" + run.iterations, "" + run.seconds));
    }
  }

  private record Solved(String status, int iterations, double seconds, double[] x) {}

  private static Solved solve(Path file, double limit) {
    Problem qp = BuiltInProblems.named("qp");
    return Arena.scoped(
        () -> {
          Map<String, Data> data = new HashMap<>();
          qp.inputs()
              .forEach(
                  name ->
                      data.put(
                          name, Readers.read(new Source(file, name), Problems.cells(qp, name))));
          long start = System.nanoTime();
          Instance instance =
              Posed.build(
                      qp, new Inputs(data, Map.of()), Problems.settings(qp, Map.of(), List.of()), 0)
                  .instance();
          Stop stop = Stop.kkt(Stop.DEFAULT_TOL, Integer.MAX_VALUE).within(limit);
          try (Outcome run = new Driver(instance, Methods.named("admm"), Map.of(), stop).run()) {
            double[] x = instance.solution(run.state()).entries().toArray();
            return new Solved(
                Names.of(run.status()), run.iterations(), (System.nanoTime() - start) * 1e-9, x);
          }
        });
  }
}
