package org.splitbench.data;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.splitbench.base.InputException;
import org.splitbench.linalg.DenseMatrix;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Triplets;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Sinks;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Sparse;
import us.hebi.matlab.mat.types.Struct;

/** MATLAB's MAT files up to -v7, through MFL. A field of a struct is named struct.field. */
final class Mat5File {
  private static final int HEADER = 128;

  private Mat5File() {}

  static Data read(byte[] bytes, String part) throws IOException {
    requireWhole(bytes);
    try (MatFile file = Mat5.newReader(Sources.wrap(bytes)).readMat()) {
      Map<String, us.hebi.matlab.mat.types.Matrix> arrays = new LinkedHashMap<>();
      file.getEntries().forEach(entry -> collect(entry.getName(), entry.getValue(), arrays));
      String name = Readers.choose(part, arrays.keySet());
      return Data.of(convert(name, requireNonNull(arrays.get(name))), "MAT v5");
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException | OutOfMemoryError e) {
      throw new InputException(
          "the MAT file is damaged, or too large for memory (%s)", e.getMessage());
    }
  }

  /** Walks the variables' tags, since the library would allocate whatever they claim. */
  private static void requireWhole(byte[] bytes) {
    ByteBuffer tags =
        ByteBuffer.wrap(bytes)
            .order(bytes[HEADER - 2] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    long at = HEADER;
    while (at + 8 <= bytes.length) {
      at += 8 + Integer.toUnsignedLong(tags.getInt((int) at + 4));
    }
    if (at > bytes.length) {
      throw new InputException(
          "its headers claim %d bytes, but the file holds %d; it is truncated", at, bytes.length);
    }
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
      matrix.entries().put(i, array.getDouble(i));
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
                file.addArray(name, array);
              });
      ByteBuffer bytes = ByteBuffer.allocate(Math.toIntExact(file.getUncompressedSerializedSize()));
      Mat5.newWriter(Sinks.wrap(bytes).nativeOrder()).setDeflateLevel(0).writeMat(file);
      out.write(bytes.array(), 0, bytes.position());
    }
  }
}
