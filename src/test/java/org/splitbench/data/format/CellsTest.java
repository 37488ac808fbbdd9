package org.splitbench.data.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitbench.base.InputException;
import org.splitbench.data.Data;
import org.splitbench.data.Source;
import org.splitbench.linalg.Cells;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Vec;

class CellsTest {
  private static final double[] BOUNDS = {Double.NEGATIVE_INFINITY, 0.05, Double.POSITIVE_INFINITY};

  @TempDir Path folder;

  private Source typed(String lines) throws IOException {
    return new Source(
        Files.writeString(folder.resolve("file"), lines.replace('~', '\n') + "\n"), "");
  }

  private static void requireOnlyBounds(Source source, String place) {
    assertThat(Readers.read(source, Cells.MAY_BE_INFINITE).matrix().entries().toArray())
        .containsExactly(BOUNDS);
    for (Cells other : new Cells[] {Cells.FINITE, Cells.MAY_BE_EMPTY}) {
      assertThatThrownBy(() -> Readers.read(source, other))
          .isInstanceOf(InputException.class)
          .hasMessageContaining(place);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-inf~0.05~inf",
        "low~-Inf~0.05~+Inf",
        "-Infinity,0.05,Infinity",
        "-.inf 0.05 .inf",
        "−∞;0,05;∞",
        "-inf~0,05~inf",
        ",0~0,-inf~1,0.05~2,inf",
        "name,low~a,-INF~b,0.05~c,INF",
        "%%MatrixMarket matrix array real general~3 1~-inf~0.05~Infinity",
        "%%MatrixMarket matrix coordinate real general~3 1 3~3 1 inf~1 1 -inf~2 1 0.05",
        "# name: u~# type: matrix~# rows: 1~# columns: 3~ -Inf 0.05 Inf",
        "# name: u~# type: sparse matrix~# nnz: 3~# rows: 3~# columns: 1~1 1 -Inf~2 1 0.05~3 1 Inf",
        "1 1:-inf 2:0.05 3:inf"
      })
  void onlyBoundsMayBeInfiniteInText(String lines) throws IOException {
    requireOnlyBounds(typed(lines), "line ");
  }

  @Test
  void greekNamesStayApartInAMatFile() throws IOException {
    Path file = folder.resolve("file");
    try (OutputStream out = Files.newOutputStream(file)) {
      MatrixFormat.writeMat(
          Map.of("β", Matrix.column(Vec.of(1)), "λ", Matrix.column(Vec.of(2))), out);
    }
    assertThat(Readers.read(new Source(file, "u03B2")).matrix().sum()).isEqualTo(1);
    assertThat(Readers.read(new Source(file, "u03BB")).matrix().sum()).isEqualTo(2);
  }

  @ParameterizedTest
  @EnumSource(MatrixFormat.class)
  void onlyBoundsMayBeInfiniteInWhatWeWrite(MatrixFormat format) throws IOException {
    try (OutputStream out = Files.newOutputStream(folder.resolve("file"))) {
      format.write(Matrix.column(Vec.of(BOUNDS)), "u", out);
    }
    requireOnlyBounds(new Source(folder.resolve("file"), ""), "1, column 1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1~NaN~inf",
        "1,,inf",
        "1~2~infinit",
        "%%MatrixMarket matrix array real general~1 1~nan"
      })
  void aBoundMayNotBeEmpty(String lines) throws IOException {
    Source source = typed(lines);
    assertThatThrownBy(() -> Readers.read(source, Cells.MAY_BE_INFINITE))
        .hasMessageContaining("line ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a,b,~1,,~3,4,            | 2 | 1 3 NaN 4                 | column 3
          1,,,~3,4                 | 2 | 1 3 NaN 4                 | columns 3 and 4
          a;b;~1;;~3;4;            | 2 | 1 3 NaN 4                 | column 3
          a,b~1,~3,4~,~,           | 2 | 1 3 NaN 4                 | lines 4 and 5
          a,b~1,~3,4~"",""         | 2 | 1 3 NaN 4                 | line 4
          a,b~-,-~1,~3,4           | 2 | 1 3 NaN 4                 | dashes of line 2
          a,b~kg,-~1,~3,4          | 2 | 1 3 NaN 4                 | line 3
          n,a,b,~,-,-,~p,1,,~q,3,4,~,,, | 2 | 1 3 NaN 4            | line 5
          ,,a,b~,,1,~,,3,4         | 2 | 1 3 NaN 4                 | columns 1 and 2
          0,1~1.0,~,4.0            | 2 | 1 NaN NaN 4               | pandas
          a,b,c~1,2,~3,4,          | 2 | 1 3 2 4 NaN NaN           | column 3
          a,b,c~m,m,~1,2,~3,4,     | 2 | 1 3 2 4 NaN NaN           | column 3
          1,2,NA,~3,4,,            | 2 | 1 3 2 4 NaN NaN           | column 3
          ,1,2~,3,4                | 2 | NaN NaN 1 3 2 4           | column 1
          1,2~3,4~NaN,NaN          | 3 | 1 3 NaN 2 4 NaN           | row 3
          1,2~,~3,4                | 3 | 1 NaN 3 2 NaN 4           | row 2
          n,a,b~p,1,2~q,3,4~r,,    | 3 | 1 3 NaN 2 4 NaN           | row 3
          n,a,b~p,,~q,1,2~r,3,4    | 3 | NaN 1 3 NaN 2 4           | row 1
          n,a,b,c~p,1,,~q,2,3,4~r,5,6,7 | 3 | 1 2 5 NaN 3 6 NaN 4 7 | 2 of
          a,b~NA,NA~1,2~3,4        | 3 | NaN 1 3 NaN 2 4           | row 1
          a,b~-,-~1,-~3,4          | 3 | NaN 1 3 NaN NaN 4         | row 1
          %%MatrixMarket matrix array real general~2 1~nan~4 | 2 | NaN 4 | 1 of
          """)
  void layoutIsToldFromUnknownValuesAndNoted(String lines, int rows, String entries, String noted)
      throws IOException {
    Data data = Readers.read(typed(lines), Cells.MAY_BE_EMPTY);
    assertThat(data.matrix().rows()).isEqualTo(rows);
    assertThat(data.matrix().entries().toArray())
        .isEqualTo(Stream.of(entries.split(" ")).mapToDouble(Double::parseDouble).toArray());
    assertThat(data.notes()).anyMatch(note -> note.contains(noted));
  }
}
