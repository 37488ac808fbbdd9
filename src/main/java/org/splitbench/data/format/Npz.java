package org.splitbench.data.format;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.splitbench.base.InputException;
import org.splitbench.data.Data;
import org.splitbench.data.Text;
import org.splitbench.linalg.Matrix;

/** NumPy's NPZ archives, including those of scipy.sparse.save_npz. */
record Npz(ZipFile zip) {
  static Data read(Path file, String part) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      List<String> names = new Npz(zip).members();
      if (zip.getEntry("xl/workbook.xml") != null) {
        throw new InputException("it is an Excel workbook; save the sheet as CSV");
      }
      boolean sparse = part.isEmpty() && names.containsAll(List.of("data", "shape", "format"));
      return Data.of(
          sparse ? new Npz(zip).sparse() : new Npz(zip).member(Readers.choose(part, names)), "NPZ");
    }
  }

  static List<String> names(Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      return new Npz(zip).members();
    }
  }

  private List<String> members() {
    return zip.stream()
        .map(ZipEntry::getName)
        .filter(n -> n.endsWith(".npy"))
        .map(n -> n.substring(0, n.length() - 4))
        .toList();
  }

  private Matrix member(String name) throws IOException {
    ZipEntry entry = zip.getEntry(name + ".npy");
    if (entry == null) {
      throw new InputException("its sparse matrix lacks the array '%s'", name);
    }
    // ZipFile does not test the checksum itself.
    try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
      Matrix matrix = Npy.read(new BufferedInputStream(in), entry.getSize()).matrix();
      in.transferTo(OutputStream.nullOutputStream());
      if (in.getChecksum().getValue() != entry.getCrc()) {
        throw new InputException("its checksum fails, so it is damaged");
      }
      return matrix;
    } catch (InputException e) {
      throw new InputException("array '%s': %s", name, e.getMessage());
    }
  }

  private double[] values(String name) throws IOException {
    return member(name).entries().toArray();
  }

  private Matrix sparse() throws IOException {
    String text;
    try (InputStream in = zip.getInputStream(zip.getEntry("format.npy"))) {
      text = new String(in.readNBytes(1024), StandardCharsets.ISO_8859_1).replace("\0", "");
    }
    String format = text.substring(Math.max(0, text.length() - 3));
    double[] shape = values("shape");
    if (shape.length != 2 || !format.matches("csr|csc|coo|dia")) {
      throw new InputException(
          "a sparse NPZ must hold a CSR, CSC, COO or DIA matrix, not '%s'; save its tocsr()",
          Text.excerpt(format));
    }
    long rows = (long) shape[0];
    long cols = (long) shape[1];
    double[] data = values("data");
    if (format.startsWith("cs")) {
      return SparseIndices.matrix(
          rows, cols, format.equals("csr"), values("indptr"), values("indices"), data);
    }
    if (format.equals("dia")) {
      return diagonals(rows, cols, values("offsets"), data);
    }
    double[] row = values("row");
    double[] col = values("col");
    if (row.length != data.length || col.length != data.length) {
      throw SparseIndices.damaged(rows, cols);
    }
    return SparseIndices.coordinates(
        rows, cols, data.length, k -> row[k], k -> col[k], k -> data[k]);
  }

  /** The data has a row for each diagonal, padded where that leaves the matrix. */
  private static Matrix diagonals(long rows, long cols, double[] offsets, double[] data) {
    int n = Math.max(1, offsets.length);
    if (offsets.length == 0 ? data.length > 0 : data.length % n != 0) {
      throw SparseIndices.damaged(rows, cols);
    }
    IntUnaryOperator col = k -> k / n;
    IntToDoubleFunction row = k -> col.applyAsInt(k) - offsets[k % n];
    int[] inside =
        IntStream.range(0, data.length)
            .filter(
                k ->
                    k / n < cols
                        && row.applyAsDouble(k) >= 0
                        && row.applyAsDouble(k) < (double) rows)
            .toArray();
    return SparseIndices.coordinates(
        rows,
        cols,
        inside.length,
        k -> row.applyAsDouble(inside[k]),
        k -> col.applyAsInt(inside[k]),
        k -> data[inside[k]]);
  }
}
