package org.splitbench.function.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitbench.Cli;

/** A step that reads only the columns of a sparse z must keep classical ADMM's iterates. */
class WideFactorsTest {
  private static final int ITERATIONS = 300;

  @TempDir Path folder;

  private Path written(String name, RealMatrix matrix) throws IOException {
    return Files.write(
        folder.resolve(name),
        Arrays.stream(matrix.getData())
            .map(row -> Arrays.stream(row).mapToObj(Double::toString))
            .map(row -> row.collect(Collectors.joining(",")))
            .toList());
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 1", "3, 0, 5", "0, 1, 20", "100, 0, 1"})
  void theIteratesAreThoseOfAPlainLoop(double offset, double decades, double beta)
      throws IOException {
    Random random = new Random(1);
    RealMatrix a = MatrixUtils.createRealMatrix(15, 80);
    for (int j = 0; j < 80; j++) {
      double unit = Math.pow(10, decades * random.nextDouble());
      a.setColumn(j, random.doubles(15).map(u -> offset + unit * (2 * u - 1)).toArray());
    }
    RealVector b = a.getColumnVector(3).mapMultiply(2).subtract(a.getColumnVector(40));
    Cli.ok(
        "solve split-lasso --plugin experiments/boyd2011/problems/split-lasso.yaml --method admm",
        "--set sigma=0.5 --equilibrate off --figures svg --param beta=" + beta,
        "--iterations " + ITERATIONS,
        "--data A=" + written("a.csv", a),
        "--data b=" + written("b.csv", MatrixUtils.createColumnRealMatrix(b.toArray())),
        "--out",
        folder.resolve("out"));
    double[] errors = Cli.column(folder.resolve("out/trace.csv"), "equ_err");

    RealMatrix identity = MatrixUtils.createRealIdentityMatrix(80);
    RealMatrix inverse =
        MatrixUtils.inverse(a.transpose().multiply(a).add(identity.scalarMultiply(beta)));
    RealVector z = new ArrayRealVector(80);
    RealVector u = new ArrayRealVector(80);
    for (int k = 0; k < ITERATIONS; k++) {
      RealVector x = inverse.operate(a.preMultiply(b).add(z.subtract(u).mapMultiply(beta)));
      z = x.add(u).map(v -> Math.signum(v) * Math.max(0, Math.abs(v) - 0.5 / beta));
      u = u.add(x.subtract(z));
      // The plain loop loses the digits of its condition number.
      assertThat(Math.abs(errors[k] - x.getDistance(z)))
          .isLessThan(1e-13 * Math.pow(a.getFrobeniusNorm(), 2) / beta);
    }
    assertThat(Arrays.stream(z.toArray()).filter(v -> v != 0).count()).isBetween(1L, 39L);
  }
}
