package org.splitbench.problem;

import java.util.Map;
import java.util.Set;
import org.splitbench.base.Params;
import org.splitbench.data.Data;
import org.splitbench.linalg.Draws;

/**
 * What a generator of the user's has drawn. A problem takes it as it takes files.
 *
 * @param place the generator's file and line
 * @param test the held-out inputs
 */
public record Drawn(String place, Map<String, Data> inputs, Map<String, Data> test) {
  public static final Drawn NOTHING = new Drawn("", Map.of(), Map.of());

  /** A problem that has such a generator in the place of its own. */
  public interface Generating extends Problem {
    /** The same problem without it. */
    Problem plain();

    /** What is still wanted where the inputs of those names are given. */
    Drawn draw(Set<String> given, Params settings, long seed, Draws draws);
  }

  public static Drawn of(
      Problem problem, Set<String> given, Params settings, long seed, Draws draws) {
    return problem instanceof Generating own ? own.draw(given, settings, seed, draws) : NOTHING;
  }

  /** What opens a complaint about an instance that was built from it. */
  public String origin() {
    return place.isEmpty() ? "" : "on the data from " + place;
  }
}
