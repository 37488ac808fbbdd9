package org.splitbench.solve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.splitbench.base.Metric;

/** The curves of the numbers that a script yields beside its iterate. None replaces one of ours. */
public final class FurtherNumbers {
  private final Trace trace;
  private final Map<String, Integer> columns = new HashMap<>();
  private final List<String> notes = new ArrayList<>();

  FurtherNumbers(Trace trace) {
    this.trace = trace;
  }

  /** The name of its curve, unless the problem has a metric of that name too. */
  public static String curveOf(String yielded) {
    return Metric.isBuiltIn(yielded.toLowerCase(Locale.ROOT)) || yielded.equals(Approach.BOUNDS)
        ? "own_" + yielded
        : yielded;
  }

  void trace(Map<String, Double> yielded) {
    yielded.forEach((name, value) -> trace.put(columns.computeIfAbsent(name, this::admit), value));
  }

  private int admit(String yielded) {
    String name = curveOf(yielded);
    while (trace.has(name)) {
      name = "own_" + name;
    }
    if (!name.equals(yielded)) {
      notes.add(
          "the name %s is taken, so the number that it yields is %s".formatted(yielded, name));
    }
    return trace.column(name);
  }

  List<String> notes() {
    return notes;
  }
}
