package org.splitbench.solve;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * A sparse quadratic programme in raw units, built around its solution. Its first rows are
 * equations, and its last are bounds on x.
 */
public final class Programme {
  private static final int N = 120;
  private static final int EQUATIONS = 30;
  private static final int RANGES = 40;

  public final double optimum;
  private final Map<String, RealMatrix> arrays = new HashMap<>();

  public Programme(long seed) {
    Random random = new Random(seed);
    int m = EQUATIONS + RANGES + N;
    RealMatrix units =
        MatrixUtils.createRealDiagonalMatrix(
            random.doubles(N, -2, 2).map(t -> Math.pow(10, t)).toArray());
    RealMatrix root = sparse(N / 2, random).multiply(units);
    RealMatrix a = MatrixUtils.createRealMatrix(m, N);
    a.setSubMatrix(sparse(m - N, random).multiply(units).getData(), 0, 0);
    a.setSubMatrix(MatrixUtils.createRealIdentityMatrix(N).getData(), m - N, 0);
    RealVector x =
        MatrixUtils.inverse(units, 0)
            .operate(MatrixUtils.createRealVector(random.doubles(N).toArray()));
    double[] low = new double[m];
    double[] high = new double[m];
    double[] price = new double[m];
    for (int i = 0; i < m; i++) {
      double unit = i < m - N ? Math.pow(10, 4 * random.nextDouble() - 2) : 1;
      a.setRowVector(i, a.getRowVector(i).mapMultiply(unit));
      double value = a.getRowVector(i).dotProduct(x);
      double size = i < m - N ? unit : 1 / units.getEntry(i - m + N, i - m + N);
      boolean active = i < EQUATIONS || i % 2 == 0;
      low[i] = active ? value : i % 3 == 0 ? -1e20 : value - size;
      high[i] = i < EQUATIONS ? value : i % 3 == 0 ? 1e20 : value + size;
      price[i] = active ? random.nextDouble() / size : 0;
    }
    RealMatrix p = root.transpose().multiply(root);
    RealVector q = a.preMultiply(MatrixUtils.createRealVector(price)).subtract(p.operate(x));
    optimum = x.dotProduct(p.operate(x)) / 2 + q.dotProduct(x);
    arrays.putAll(
        Map.of(
            "P",
            p,
            "A",
            a,
            "q",
            column(q.toArray(), 0, N),
            "l",
            column(low, 0, m),
            "u",
            column(high, 0, m)));
    arrays.putAll(
        Map.of(
            "E",
            a.getSubMatrix(0, EQUATIONS - 1, 0, N - 1),
            "b",
            column(low, 0, EQUATIONS),
            "G",
            a.getSubMatrix(EQUATIONS, m - N - 1, 0, N - 1),
            "gl",
            column(low, EQUATIONS, m - N),
            "gu",
            column(high, EQUATIONS, m - N),
            "lo",
            column(low, m - N, m),
            "hi",
            column(high, m - N, m)));
  }

  private static RealMatrix sparse(int rows, Random random) {
    RealMatrix m = MatrixUtils.createRealMatrix(rows, N);
    for (int k = 0; k < 4 * rows; k++) {
      m.setEntry(k / 4, random.nextInt(N), random.nextGaussian());
    }
    return m;
  }

  private static RealMatrix column(double[] all, int from, int to) {
    return MatrixUtils.createColumnRealMatrix(Arrays.copyOfRange(all, from, to));
  }

  /** As Octave's text, in which a matrix can be sparse. */
  public Path write(Path file) throws IOException {
    StringBuilder text = new StringBuilder();
    arrays.forEach(
        (name, m) -> {
          List<String> entries = new ArrayList<>();
          for (int j = 0; j < m.getColumnDimension(); j++) {
            for (int i = 0; i < m.getRowDimension(); i++) {
              if (m.getEntry(i, j) != 0) {
                entries.add((i + 1) + " " + (j + 1) + " " + m.getEntry(i, j) + "\n");
              }
            }
          }
          text.append(
              "# name: %s\n# type: sparse matrix\n# nnz: %d\n# rows: %d\n# columns: %d\n%s\n\n"
                  .formatted(
                      name,
                      entries.size(),
                      m.getRowDimension(),
                      m.getColumnDimension(),
                      String.join("", entries)));
        });
    return Files.writeString(file, text);
  }

  /** The options that give solve those of its arrays. */
  public List<String> options(Path file, String names) throws IOException {
    write(file);
    return Stream.of(names.split(" "))
        .flatMap(name -> Stream.of("--data", name + "=" + file + "#" + name))
        .toList();
  }
}
