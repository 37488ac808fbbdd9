package org.splitbench.data.format;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.splitbench.base.InputException;
import org.splitbench.data.Data;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.operator.DenseMatrix;
import org.splitbench.linalg.operator.Triplets;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Sinks;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Sparse;
import us.hebi.matlab.mat.types.Struct;

/** MATLAB's MAT files up to -v7, through MFL. A field of a struct is named struct.field. */
final class Mat5File {

  private Mat5File() {}

  /** Each variable is parsed alone, so that one which cannot be read does not block the others. */
  static Data read(byte[] bytes, String part) throws IOException {
    Map<String, us.hebi.matlab.mat.types.Matrix> arrays = new LinkedHashMap<>();
    Map<String, String> faults = new LinkedHashMap<>();
    List<MatFile> files = new ArrayList<>();
    try {
      for (byte[] variable : Mat5Elements.variables(bytes)) {
        String[] name = {""};
        try {
          files.add(
              Mat5.newReader(Sources.wrap(variable))
                  .setEntryFilter(
                      header -> {
                        name[0] = header.getName();
                        return !name[0].isEmpty();
                      })
                  .readMat());
          files
              .get(files.size() - 1)
              .getEntries()
              .forEach(entry -> collect(entry.getName(), entry.getValue(), arrays));
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
          faults.put(name[0], String.valueOf(e.getMessage()));
        }
      }
      faults.forEach(
          (name, fault) -> {
            if ((part.isEmpty() || name.isEmpty())
                ? arrays.isEmpty()
                : part.replaceFirst("[./].*", "").equals(name)) {
              throw new InputException(
                  "its variable '%s' is damaged, too large, or of a kind that cannot be read (%s)",
                  name, fault);
            }
          });
      String name = Readers.choose(part, arrays.keySet());
      return new Data(
          convert(name, requireNonNull(arrays.get(name))),
          "MAT v5",
          0,
          0,
          faults.keySet().stream()
              .map(other -> "its variable '" + other + "' cannot be read")
              .toList());
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException | OutOfMemoryError e) {
      throw new InputException(
          "the MAT file is damaged, or too large for memory (%s)", e.getMessage());
    } finally {
      for (MatFile file : files) {
        file.close();
      }
    }
  }

  /** Of the variables, which are not parsed. */
  static List<String> names(byte[] bytes) throws IOException {
    List<String> names = new ArrayList<>();
    try {
      Mat5.newReader(Sources.wrap(bytes))
          .setEntryFilter(
              header -> {
                names.add(header.getName());
                return false;
              })
          .readMat()
          .close();
    } catch (RuntimeException e) {
      throw new InputException("the MAT file is damaged or truncated (%s)", e.getMessage());
    }
    return names;
  }

  private static void collect(
      String name, Array value, Map<String, us.hebi.matlab.mat.types.Matrix> arrays) {
    if (value instanceof us.hebi.matlab.mat.types.Matrix matrix && !matrix.isComplex()) {
      arrays.put(name, matrix);
    } else if (value instanceof Struct struct && struct.getNumElements() == 1) {
      struct
          .getFieldNames()
          .forEach(field -> collect(name + "." + field, struct.get(field), arrays));
    }
  }

  private static Matrix convert(String name, us.hebi.matlab.mat.types.Matrix array) {
    if (array.getNumDimensions() > 2) {
      throw Readers.tooManyDimensions("'" + name + "'", array.getDimensions());
    }
    int rows = array.getNumRows();
    int cols = array.getNumCols();
    if (array instanceof Sparse sparse) {
      Triplets entries = new Triplets();
      sparse.forEach((row, col, real, imaginary) -> entries.add(row, col, real));
      return entries.build(rows, cols);
    }
    DenseMatrix matrix = DenseMatrix.zeros(rows, cols);
    for (int i = 0; i < rows * cols; i++) {
      double value = array.getDouble(i);
      // MFL keeps an unsigned number in a long.
      matrix
          .entries()
          .put(i, value < 0 && array.getType() == MatlabType.UInt64 ? value + 0x1p64 : value);
    }
    return matrix;
  }

  static void write(Map<String, Matrix> variables, OutputStream out) throws IOException {
    try (MatFile file = Mat5.newMatFile()) {
      new TreeMap<>(variables)
          .forEach(
              (name, matrix) -> {
                var array = Mat5.newMatrix(matrix.rows(), matrix.cols());
                matrix.forEachNonzero(array::setDouble);
                file.addArray(asciiName(name), array);
              });
      ByteBuffer bytes = ByteBuffer.allocate(Math.toIntExact(file.getUncompressedSerializedSize()));
      Mat5.newWriter(Sinks.wrap(bytes).nativeOrder()).setDeflateLevel(0).writeMat(file);
      out.write(bytes.array(), 0, bytes.position());
    }
  }

  /** MATLAB's names are ASCII, so any other character is spelled by its number, as in u03B2. */
  private static String asciiName(String name) {
    return name.codePoints()
        .mapToObj(c -> c < 0x80 ? Character.toString(c) : "u%04X".formatted(c))
        .collect(Collectors.joining());
  }
}
