package org.splitbench.linalg.factor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splitbench.Cli;
import org.splitbench.base.PlatformException;
import org.splitbench.linalg.Arena;
import org.splitbench.linalg.Draws;
import org.splitbench.linalg.Vec;

/** LAPACK against Commons Math, which is plain Java. */
class LapackTest {
  @Test
  void everySizeUpTo130AgreesWithPlainJava() {
    IntStream.rangeClosed(1, 130).forEach(n -> Arena.scoped(() -> compare(n)));
  }

  private static int compare(int n) {
    Lapack lapack = Lapack.checked();
    Vec tall = new Draws(n).gaussian((n + 9) * n);
    RealMatrix a = plain(tall, n + 9, n);
    RealMatrix gram = a.transpose().multiply(a);
    Vec square = Vec.zeros(n * n).fill(i -> gram.getEntry(i % n, i / n));
    CholeskyDecomposition cholesky = new CholeskyDecomposition(gram);

    Vec factor = square.copy();
    assertThat(lapack.cholesky(n, factor)).isTrue();
    factor.fill(i -> i % n > i / n ? 0 : factor.get(i));
    same("dpotrf", plain(factor, n, n), cholesky.getLT());
    Vec right = new Draws(0).gaussian(n);
    RealMatrix solution = cholesky.getSolver().solve(plain(right, n, 1));
    lapack.choleskySolve(factor, right);
    same("dpotrs", plain(right, n, 1), solution);

    Vec values = Vec.zeros(n);
    assertThat(lapack.eigen(n, square, values)).isTrue();
    assertThat(values.toArray())
        .containsExactly(
            Arrays.stream(new EigenDecomposition(gram).getRealEigenvalues()).sorted().toArray(),
            within(1e-9));
    same(
        "dsyevd",
        plain(square, n, n).multiply(diagonal(values)).multiply(plain(square, n, n).transpose()),
        gram);

    Vec u = tall.copy();
    assertThat(lapack.svd(n + 9, n, tall.copy(), u, values, square)).isTrue();
    assertThat(values.toArray())
        .containsExactly(new SingularValueDecomposition(a).getSingularValues(), within(1e-10));
    same("dgesdd", plain(u, n + 9, n).multiply(diagonal(values)).multiply(plain(square, n, n)), a);

    assertThat(lapack.triangulate(n + 9, n, tall)).isTrue();
    same("dgeqrf", plain(tall, n + 9, n).transpose().multiply(plain(tall, n + 9, n)), gram);
    return n;
  }

  private static RealMatrix plain(Vec entries, int rows, int cols) {
    RealMatrix matrix = MatrixUtils.createRealMatrix(rows, cols);
    IntStream.range(0, rows * cols)
        .forEach(i -> matrix.setEntry(i % rows, i / rows, entries.get(i)));
    return matrix;
  }

  private static RealMatrix diagonal(Vec values) {
    return MatrixUtils.createRealDiagonalMatrix(values.toArray());
  }

  private static void same(String routine, RealMatrix actual, RealMatrix expected) {
    assertThat(actual.subtract(expected).getFrobeniusNorm())
        .as("%s on %d rows", routine, actual.getRowDimension())
        .isLessThan(1e-11 * expected.getFrobeniusNorm());
  }

  @Test
  void aWrongOrMissingRoutineStopsTheWork() {
    Lapack wrong =
        new Lapack() {
          @Override
          public boolean cholesky(int n, Vec matrix) {
            boolean done = super.cholesky(n, matrix);
            matrix.put(n * n - 1, n > 32 ? 1.001 : 1);
            return done;
          }
        };
    Lapack missing =
        new Lapack() {
          @Override
          public boolean eigen(int n, Vec matrix, Vec values) {
            throw new UnsatisfiedLinkError("libgomp.so.1: cannot open shared object file");
          }
        };
    assertThatThrownBy(() -> LapackCheck.passed(wrong))
        .isInstanceOf(PlatformException.class)
        .hasMessageContainingAll("dpotrf", "wrong", "40 x 40");
    assertThatThrownBy(() -> LapackCheck.passed(missing))
        .hasMessageContainingAll("LAPACK cannot be loaded", "install libgomp1");
  }

  @Test
  void withoutItsNativeLibrariesTheCommandSaysSo(@TempDir Path folder) throws Exception {
    String bare =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(jar -> !jar.matches(".*nd4j-native-1.*-(linux|macosx|windows).*"))
            .collect(Collectors.joining(File.pathSeparator));
    Path log = folder.resolve("log");
    assertThat(
            Cli.start(
                    log,
                    List.of("-cp", bare),
                    "solve lasso --method admm --out",
                    folder.resolve("out"))
                .waitFor())
        .isEqualTo(1);
    assertThat(Files.readString(log)).contains("error: ND4J", "OpenBLAS", "loaded");
  }
}
