package org.splitbench.experiment.foreign;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.splitbench.base.Memory;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.operator.DenseMatrix;

/**
 * Messages over a pair of pipes. Everything in one is a little-endian double, which every language
 * reads at once: the kind, the count of what follows, and then arrays, each as its rows, its
 * columns and its entries by columns. Text is an array of its UTF-8 bytes.
 */
final class Channel {
  private static final List<Kind> KINDS = List.of(Kind.values());

  /** What a host sends before its first message. Its first byte does not come again in it. */
  private static final byte[] GREETING = "\0splitbench\n".getBytes(UTF_8);

  private static final long BRIEF_WAIT_NANOS = 80_000;

  private final InputStream in;
  private final OutputStream out;
  private final ByteBuffer outgoing = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
  private ByteBuffer incoming = ByteBuffer.allocate(1 << 12).order(ByteOrder.LITTLE_ENDIAN);

  private boolean answered;

  /**
   * The hosts know these by their places, from 1. We send the first five, and to a problem's script
   * the last five, which it answers or refuses.
   */
  enum Kind {
    RUN,
    NEXT,
    END,
    ANSWER,
    REFUSE,
    DESCRIPTION,
    YIELD,
    ERROR,
    REFUSAL,
    ENDED,
    START,
    RESIDUAL,
    DATA,
    MINIMIZE,
    LINEARIZE,
    PROX,
    GRADIENT,
    APPLY,
    ADJOINT,
    GENERATE,
    BIND,
    EVALUATE,
    HOLD,
    MEASURE
  }

  /** Those of a message that was received are valid until the next. */
  record Array(int rows, int cols, DoubleBuffer entries) {
    static Array of(double... values) {
      return new Array(values.length, 1, DoubleBuffer.wrap(values));
    }

    static Array of(Vec vector) {
      return new Array(vector.size(), 1, vector.read());
    }

    /** A sparse one goes as its triplets, which belong to the current arena. */
    static Array of(Matrix matrix) {
      Matrix sent = matrix instanceof DenseMatrix ? matrix : matrix.triplets();
      return new Array(sent.rows(), sent.cols(), sent.entries().read());
    }

    static Array of(String text) {
      byte[] bytes = text.getBytes(UTF_8);
      return of(IntStream.range(0, bytes.length).mapToDouble(i -> bytes[i] & 0xff).toArray());
    }

    int size() {
      return entries.limit();
    }

    double get(int i) {
      return entries.get(i);
    }

    String text() {
      byte[] bytes = new byte[size()];
      for (int i = 0; i < bytes.length; i++) {
        bytes[i] = (byte) (int) get(i);
      }
      return new String(bytes, UTF_8);
    }
  }

  record Message(Kind kind, List<Array> arrays) {}

  Channel(InputStream in, OutputStream out) {
    this.in = in;
    this.out = out;
  }

  void send(Kind kind, List<Array> arrays) throws IOException {
    double count = 0;
    for (Array array : arrays) {
      count += 2.0 + array.size();
    }
    outgoing.clear().putDouble(KINDS.indexOf(kind) + 1.0).putDouble(count);
    for (Array array : arrays) {
      makeRoom();
      outgoing.putDouble(array.rows).putDouble(array.cols);
      for (int at = 0; at < array.size(); ) {
        makeRoom();
        int length = Math.min(array.size() - at, outgoing.remaining() / Double.BYTES);
        outgoing.asDoubleBuffer().put(0, array.entries, at, length);
        outgoing.position(outgoing.position() + length * Double.BYTES);
        at += length;
      }
    }
    out.write(outgoing.array(), 0, outgoing.position());
    out.flush();
    answered = kind == Kind.ANSWER || kind == Kind.EVALUATE;
  }

  private void makeRoom() throws IOException {
    if (outgoing.remaining() < 2 * Double.BYTES) {
      out.write(outgoing.array(), 0, outgoing.position());
      outgoing.clear();
    }
  }

  /** Passes on whatever is printed before the host has started, as by a wrapper. */
  void awaitGreeting(OutputStream printed) throws IOException {
    int matched = 0;
    while (matched < GREETING.length) {
      int next = in.read();
      if (next < 0) {
        throw new EOFException();
      } else if (next != GREETING[matched]) {
        printed.write(GREETING, 0, matched);
        matched = 0;
      }
      if (next == GREETING[matched]) {
        matched++;
      } else {
        printed.write(next);
      }
    }
  }

  Message receive() throws IOException {
    // One call is mostly followed by another, sooner than a sleeping thread would wake.
    long until = System.nanoTime() + BRIEF_WAIT_NANOS;
    while (answered && in.available() == 0 && System.nanoTime() - until < 0) {
      Thread.onSpinWait();
    }
    DoubleBuffer head = read(2);
    int kind = (int) head.get(0);
    double count = head.get(1);
    if (kind < 1 || kind > KINDS.size() || !(count >= 0 && count < Memory.MOST_ENTRIES)) {
      throw new IOException("it has sent something that is no message, or one of over 2 GB");
    }
    DoubleBuffer body = read((int) count);
    List<Array> arrays = new ArrayList<>();
    for (int at = 0; at < body.limit(); ) {
      int rows = (int) body.get(at);
      int cols = (int) body.get(at + 1);
      arrays.add(new Array(rows, cols, body.slice(at + 2, rows * cols)));
      at += 2 + rows * cols;
    }
    return new Message(KINDS.get(kind - 1), arrays);
  }

  private DoubleBuffer read(int count) throws IOException {
    int bytes = count * Double.BYTES;
    if (incoming.capacity() < bytes) {
      incoming = ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
    if (in.readNBytes(incoming.array(), 0, bytes) < bytes) {
      throw new EOFException();
    }
    return incoming.clear().limit(bytes).asDoubleBuffer();
  }
}
