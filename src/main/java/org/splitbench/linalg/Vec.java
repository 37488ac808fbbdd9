package org.splitbench.linalg;

import static org.bytedeco.openblas.global.openblas_nolapack.cblas_daxpy;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_ddot;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dscal;

import java.nio.DoubleBuffer;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntToDoubleFunction;
import org.bytedeco.javacpp.DoublePointer;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.Api;
import org.splitbench.base.Internal;
import org.splitbench.base.Memory;
import org.splitbench.linalg.kernel.Blas;
import org.splitbench.linalg.kernel.Fused;
import org.splitbench.linalg.kernel.Team;

/**
 * A float64 vector in an ND4J native array. Its operations write in place, in one pass; the target
 * may be one of the arguments. Matrices and images are vectors in column-major order. An ND4J
 * operation costs 10 microseconds before it starts, so the loops run directly on its buffer.
 */
@Api
public final class Vec {
  private static final AtomicLong SERIAL = new AtomicLong();

  /** Null for a view, and once it is freed. */
  private @Nullable Storage storage;

  private final int size;
  private final DoublePointer pointer;
  private final DoubleBuffer data;
  private long stamp = SERIAL.getAndIncrement() << Integer.SIZE;

  private Vec(int size) {
    Blas.start();
    this.size = size;
    storage = Storage.of(Math.max(1, size));
    pointer = storage.start().getPointer(0).capacity(Math.max(1, size));
    data = pointer.asBuffer().limit(size);
    pointer.zero();
  }

  private Vec(Vec whole, int from, int size) {
    Objects.checkFromIndexSize(from, size, whole.size);
    this.size = size;

    pointer = whole.at(0).getPointer(from).capacity(Math.max(1, size));
    data = pointer.asBuffer().limit(size);
  }

  /** Some of its entries, for reading. They follow this vector, but the view's stamp does not. */
  @Internal
  public Vec view(int from, int count) {
    Vec view = new Vec(this, from, count);
    Arena.adopt(view);
    return view;
  }

  public static Vec zeros(int size) {
    Vec vector = new Vec(Memory.entries(size, 1));
    Arena.adopt(vector);
    return vector;
  }

  public static Vec of(double... values) {
    Vec vector = zeros(values.length);
    vector.data.put(0, values);
    return vector;
  }

  public int size() {
    return size;
  }

  public double get(int i) {
    return data.get(i);
  }

  public void put(int i, double value) {
    stamp++;
    data.put(i, value);
  }

  public Vec copy() {
    return zeros(size).set(this);
  }

  public double[] toArray() {
    double[] values = new double[size];
    data.get(0, values);
    return values;
  }

  /** Entry i becomes {@code entry(i)}. Long vectors call it from several threads. */
  public Vec fill(IntToDoubleFunction entry) {
    DoubleBuffer out = write();
    Team.over(
        size,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            out.put(i, entry.applyAsDouble(i));
          }
        });
    return this;
  }

  public Vec set(Vec x) {
    DoubleBuffer in = matching(x);
    DoubleBuffer out = write();
    Team.over(size, (from, to) -> out.put(from, in, from, to - from));
    return this;
  }

  /** Fills the part with the entries from that place on, and returns it. */
  @Internal
  public Vec copyTo(int from, Vec part) {
    part.write().put(0, read(), from, part.size);
    return part;
  }

  /** Puts the part's entries from that place on. */
  @Internal
  public void copyFrom(Vec part, int from) {
    write().put(from, part.read(), 0, part.size);
  }

  /** Adds the part's entries from that place on. */
  @Internal
  public void addFrom(Vec part, int from) {
    Objects.checkFromIndexSize(from, part.size, size);
    DoubleBuffer in = part.read();
    DoubleBuffer out = write();
    for (int i = 0; i < part.size; i++) {
      out.put(from + i, out.get(from + i) + in.get(i));
    }
  }

  /** Becomes a x. */
  public Vec set(double a, Vec x) {
    DoubleBuffer xs = matching(x);
    DoubleBuffer out = write();
    Team.over(
        size,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            out.put(i, a * xs.get(i));
          }
        });
    return this;
  }

  /** Becomes a x + b y. */
  public Vec set(double a, Vec x, double b, Vec y) {
    DoubleBuffer xs = matching(x);
    DoubleBuffer ys = matching(y);
    DoubleBuffer out = write();
    // BLAS skips a zero factor, and with it any NaN.
    if (x == this && y != this && size < Team.SPLIT && a != 0 && b != 0) {
      if (a != 1) {
        cblas_dscal(size, a, pointer, 1);
      }
      cblas_daxpy(size, b, y.pointer, 1, pointer, 1);
      return this;
    }
    Team.over(
        size,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            out.put(i, a * xs.get(i) + b * ys.get(i));
          }
        });
    return this;
  }

  /** Becomes a x + b y + c z. */
  public Vec set(double a, Vec x, double b, Vec y, double c, Vec z) {
    DoubleBuffer xs = matching(x);
    DoubleBuffer ys = matching(y);
    DoubleBuffer zs = matching(z);
    DoubleBuffer out = write();
    Team.over(
        size,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            out.put(i, a * xs.get(i) + b * ys.get(i) + c * zs.get(i));
          }
        });
    return this;
  }

  /** Grows by a x. */
  public Vec add(double a, Vec x) {
    return set(1, this, a, x);
  }

  /** Moves from v to v + weight (v - past), and sets past to v. */
  public void extrapolate(Vec past, double weight) {
    past.requireSize(size);
    DoubleBuffer now = write();
    DoubleBuffer before = past.write();
    Team.over(
        size,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            double value = now.get(i);
            now.put(i, value + weight * (value - before.get(i)));
            before.put(i, value);
          }
        });
  }

  /** The sum of {@code term(i)} over the entries, in an order that no number of threads changes. */
  public double sum(IntToDoubleFunction term) {
    return Fused.sum(size, term);
  }

  public double dot(Vec x) {
    x.requireSize(read().limit());
    return size < Team.SPLIT
        ? cblas_ddot(size, pointer, 1, x.pointer, 1)
        : Team.splitSum(size, (from, to) -> cblas_ddot(to - from, at(from), 1, x.at(from), 1));
  }

  public double norm() {
    return Math.sqrt(dot(this));
  }

  public double norm1() {
    return Fused.norm1(read());
  }

  public double distance(Vec x) {
    return Fused.norm(1, this, -1, x);
  }

  /** The largest absolute entry. */
  public double maxAbs() {
    double largest = 0;
    for (int i = 0; i < size; i++) {
      largest = Math.max(largest, Math.abs(data.get(i)));
    }
    return largest;
  }

  /** Differs between vectors and after every write, so results can be remembered under it. */
  @Internal
  public long stamp() {
    return stamp;
  }

  @Internal
  public DoubleBuffer read() {
    if (data.limit() != size) {
      throw new IllegalStateException("this vector belongs to a run that has ended");
    }
    return data;
  }

  @Internal
  public DoubleBuffer write() {
    stamp++;
    return read();
  }

  @Internal
  public DoubleBuffer matching(Vec x) {
    x.requireSize(size);
    return x.read();
  }

  /** BLAS checks no bounds, so every native call is preceded by this. */
  @Internal
  public void requireSize(int expected) {
    if (read().limit() != expected) {
      throw new IllegalArgumentException(
          "a vector has " + size + " entries where " + expected + " are needed");
    }
  }

  /** A new pointer to an entry, which the caller may move. */
  @Internal
  public DoublePointer at(long offset) {
    read();
    return new DoublePointer(pointer).position(offset);
  }

  /** The shared pointer to the first entry, which must not be moved. */
  @Internal
  public DoublePointer start() {
    return pointer;
  }

  void free() {
    // With a limit of 0, a late access is an exception instead of a crash.
    data.limit(0);
    if (storage != null) {
      storage.release();
      storage = null;
    }
  }
}
