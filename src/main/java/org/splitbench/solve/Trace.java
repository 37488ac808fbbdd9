package org.splitbench.solve;

import static java.util.Objects.requireNonNull;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.Metric;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.Table;

/**
 * What was measured after every iteration, handed out as Tablesaw tables. Full blocks of rows wait
 * in a temporary file, so memory stays level however long the run.
 */
public final class Trace implements AutoCloseable {
  /** The columns after "iteration". A column with no value in the whole run is left out. */
  public static final List<String> MEASURED =
      Metric.names(
          List.of(Metric.SECONDS, Metric.OBJECTIVE, Metric.EQU_ERR, Metric.SNR, Metric.CRITERION));

  private static final int FIRST_ROWS = 1 << 9;
  private static final int BLOCK = 1 << 15;

  private double[] block;
  private final List<String> names = new ArrayList<>(MEASURED);
  private int width = names.size();
  private final BitSet present = new BitSet();

  /** How many columns each block in the file has. */
  private final List<Integer> spilledWidths = new ArrayList<>();

  private @Nullable FileChannel spill;
  private int spilled;
  private int rows;
  private long digest;

  public Trace(int mostRows) {
    block = new double[width * Math.min(mostRows, FIRST_ROWS)];
  }

  /** The place of a further column, which is added if it is new. It stays out of the digest. */
  public int column(String name) {
    if (!names.contains(name)) {
      names.add(name);
      block = widened(block, width++);
    }
    return names.indexOf(name);
  }

  boolean has(String name) {
    // Tablesaw takes names that differ only in case for the same.
    return names.stream().anyMatch(name::equalsIgnoreCase);
  }

  private double[] widened(double[] narrow, int itsWidth) {
    double[] wide = new double[narrow.length / itsWidth * width];
    Arrays.fill(wide, Double.NaN);
    for (int row = 0; row < narrow.length / itsWidth; row++) {
      System.arraycopy(narrow, row * itsWidth, wide, row * width, itsWidth);
    }
    return wide;
  }

  public void add(double seconds, double objective, double equErr, double snr, double criterion) {
    if (width * (rows - spilled) == block.length) {
      if (block.length < width * BLOCK) {
        block = Arrays.copyOf(block, Math.min(8 * block.length, width * BLOCK));
      } else {
        spill();
      }
    }
    int at = width * (rows++ - spilled);
    block[at] = seconds;
    block[at + 1] = objective;
    block[at + 2] = equErr;
    block[at + 3] = snr;
    block[at + 4] = criterion;
    Arrays.fill(block, at + MEASURED.size(), at + width, Double.NaN);
    digest =
        31
                * (31 * (31 * digest + Double.doubleToLongBits(objective))
                    + Double.doubleToLongBits(equErr))
            + Double.doubleToLongBits(snr);
  }

  /** Sets a further column of the latest row. */
  public void put(int column, double value) {
    block[width * (rows - spilled - 1) + column] = value;
  }

  /** A checksum of every number but the times, to tell whether two runs agree bit for bit. */
  public String digest() {
    return HexFormat.of().toHexDigits(digest);
  }

  public int rows() {
    return rows;
  }

  /** The whole trace as one table. With a reference optimum it has obj_err too. */
  public Table table(double reference) {
    List<Table> blocks = new ArrayList<>();
    forEachBlock(reference, blocks::add);
    blocks.stream().skip(1).forEach(blocks.get(0)::append);
    return blocks.get(0);
  }

  /** The trace in order, a bounded number of rows at a time. */
  public void forEachBlock(double reference, Consumer<Table> action) {
    notePresent(rows - spilled);
    int size = block.length / width;
    for (int first = 0; first < spilled; first += size) {
      action.accept(toTable(read(first), first, size, reference));
    }
    action.accept(toTable(block, spilled, rows - spilled, reference));
  }

  /** Those columns of every row, with its iteration. A column that the trace lacks is NaN. */
  void forEachRow(List<String> columns, ObjIntConsumer<double[]> action) {
    int[] places = columns.stream().mapToInt(names::indexOf).toArray();
    double[] cells = new double[places.length];
    int size = block.length / width;
    for (int first = 0; first < rows; first += size) {
      double[] values = first < spilled ? read(first) : block;
      for (int row = 0; row < Math.min(size, rows - first); row++) {
        for (int c = 0; c < places.length; c++) {
          cells[c] = places[c] < 0 ? Double.NaN : values[width * row + places[c]];
        }
        action.accept(cells, first + row + 1);
      }
    }
  }

  /** |F - F*| / max(|F*|, 1), as Bai, Cui and Wu define Obj_err. */
  public static double objErr(double objective, double reference) {
    return Math.abs(objective - reference) / Math.max(Math.abs(reference), 1);
  }

  private Table toTable(double[] values, int first, int count, double reference) {
    Table table =
        Table.create("trace", IntColumn.indexColumn(Metric.ITERATION.name(), count, first + 1));
    for (int c = 0; c < width; c++) {
      int column = c;
      double[] cells = new double[count];
      Arrays.setAll(cells, row -> values[width * row + column]);
      if (present.get(c) || c < 2) {
        table.addColumns(DoubleColumn.create(names.get(c), cells));
      }
      if (c == 2 && !Double.isNaN(reference)) {
        Arrays.setAll(cells, row -> objErr(values[width * row + 1], reference));
        table.addColumns(DoubleColumn.create(Metric.OBJ_ERR.name(), cells));
      }
    }
    return table;
  }

  private void notePresent(int count) {
    for (int i = 0; i < width * count; i++) {
      if (!Double.isNaN(block[i])) {
        present.set(i % width);
      }
    }
  }

  private void spill() {
    notePresent(rows - spilled);
    ByteBuffer bytes = ByteBuffer.allocate(block.length * Double.BYTES);
    bytes.asDoubleBuffer().put(block);
    try {
      if (spill == null) {
        spill =
            FileChannel.open(
                Files.createTempFile("splitbench", ".trace"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
      }
      while (bytes.hasRemaining()) {
        spill.write(bytes);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    spilled = rows;
    spilledWidths.add(width);
  }

  private double[] read(int firstRow) {
    int itsWidth = spilledWidths.get(firstRow / BLOCK);
    long before = spilledWidths.stream().limit(firstRow / BLOCK).mapToLong(one -> one).sum();
    ByteBuffer bytes = ByteBuffer.allocate(BLOCK * itsWidth * Double.BYTES);
    try {
      while (bytes.hasRemaining()) {
        if (requireNonNull(spill).read(bytes, before * BLOCK * Double.BYTES + bytes.position())
            < 0) {
          throw new EOFException("the trace's temporary file is cut short");
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    double[] values = new double[BLOCK * itsWidth];
    bytes.flip().asDoubleBuffer().get(values);
    return widened(values, itsWidth);
  }

  @Override
  public void close() {
    try {
      if (spill != null) {
        spill.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
