package org.splitbench.function;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.splitbench.data.Data;
import org.splitbench.experiment.plugin.Plugin;
import org.splitbench.linalg.Draws;
import org.splitbench.linalg.Matrix;
import org.splitbench.model.Block;
import org.splitbench.model.Instance;
import org.splitbench.problem.Inputs;
import org.splitbench.problem.Problem;
import org.splitbench.problem.Problems;

/** Builds a problem file's instance from its two formulas and its inputs. */
record Formulas(Path folder, Map<String, Matrix> inputs) {
  Instance stated(String minimize, String constraint) {
    Map<String, Data> data = used(minimize + " " + constraint);
    Path file = folder.resolve("mine.yaml");
    try {
      Files.writeString(
          file,
          "inputs: %s\nminimize: \"%s\"\nsubject_to: %s\n"
              .formatted(data.keySet(), minimize, constraint));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Problem problem = Plugin.of(file).problems().get(0);
    return problem.build(
        new Inputs(data, Map.of()),
        Problems.settings(problem, Map.of(), data.keySet()),
        new Draws(0));
  }

  private Map<String, Data> used(String text) {
    return inputs.keySet().stream()
        .filter(name -> text.matches(".*\\b" + name + "\\b.*"))
        .collect(Collectors.toMap(name -> name, name -> Data.of(inputs.get(name), "")));
  }

  Block first(String minimize, String constraint) {
    return stated(minimize, constraint).model().x();
  }

  static Matrix gaussian(int rows, int cols, Draws draws) {
    return Matrix.dense(rows, cols, draws.gaussian(rows * cols));
  }

  static RealMatrix real(Matrix m) {
    RealMatrix copy = MatrixUtils.createRealMatrix(m.rows(), m.cols());
    m.forEachNonzero(copy::setEntry);
    return copy;
  }
}
