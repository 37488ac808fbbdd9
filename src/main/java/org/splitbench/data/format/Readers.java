package org.splitbench.data.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.splitbench.base.InputException;
import org.splitbench.base.Memory;
import org.splitbench.base.Names;
import org.splitbench.base.Numbers;
import org.splitbench.data.Bytes;
import org.splitbench.data.Data;
import org.splitbench.data.Source;
import org.splitbench.data.Text;
import org.splitbench.linalg.Arena;
import org.splitbench.linalg.Cells;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.operator.DenseMatrix;

/** Reads any supported file. The content tells the format; the name does not matter. */
public final class Readers {

  private static final int MAT_HEADER = 128;

  private enum Kind {
    NPY,
    NPZ,
    MAT5,
    MAT73,
    PGM,
    IMAGE,
    TEXT
  }

  private Readers() {}

  public static Data read(Source source) {
    return read(source, Cells.FINITE);
  }

  /** An empty cell, where there may be one, is read as NaN. */
  public static Data read(Source source, Cells cells) {
    List<Path> files = source.files();
    if (source.isFolder()) {
      noPart(source.part(), "a folder of images");
      return columns(
          files.size(),
          j -> file(files.get(j), "", Cells.FINITE),
          j -> files.get(j).toString(),
          "folder");
    }
    return file(files.get(0), source.part(), cells);
  }

  private static Data file(Path file, String part, Cells cells) {
    return InputException.at(
        file.toString(),
        () -> {
          try (InputStream in = Bytes.open(file)) {
            Data data = parse(file, in, part, cells);
            // A checksum is only tested at the end of the stream.
            if (in instanceof Bytes.Unpacked) {
              in.transferTo(OutputStream.nullOutputStream());
            }
            requireUsable(data.matrix(), cells);
            return cells == Cells.MAY_BE_EMPTY ? EmptyCells.counted(data) : data;
          } catch (IOException e) {
            throw new InputException("%s", Bytes.reason(e));
          }
        });
  }

  private static Data parse(Path file, InputStream in, String part, Cells cells)
      throws IOException {
    return switch (kind(in)) {
      case NPY -> {
        noPart(part, "an NPY file");
        yield Npy.read(in, in instanceof Bytes.Unpacked ? -1 : Files.size(file));
      }
      case NPZ -> Npz.read(file, part);
      case MAT5 -> Mat5File.read(Bytes.all(in), part);
      case MAT73 -> Mat73File.read(file, part);
      case PGM -> {
        noPart(part, "an image");
        yield Pgm.read(Bytes.all(in));
      }
      case IMAGE -> Images.read(Bytes.all(in), part);
      case TEXT -> {
        byte[] bytes = Bytes.all(in);
        yield OctaveText.recognizes(bytes)
            ? OctaveText.read(bytes, part, cells)
            : parseText(Text.decode(bytes), part, cells);
      }
    };
  }

  /** The names that may follow "#" for that file. */
  public static Collection<String> parts(Path file) {
    return InputException.at(
        file.toString(),
        () -> {
          try (InputStream in = Bytes.open(file)) {
            return switch (kind(in)) {
              case NPY, PGM, IMAGE -> List.<String>of();
              case NPZ -> Npz.names(file);
              case MAT5 -> Mat5File.names(Bytes.all(in));
              case MAT73 -> Mat73File.names(file);
              case TEXT -> partsOfText(Bytes.all(in));
            };
          } catch (IOException e) {
            throw new InputException("%s", Bytes.reason(e));
          }
        });
  }

  private static List<String> partsOfText(byte[] bytes) {
    if (OctaveText.recognizes(bytes)) {
      return OctaveText.names(bytes);
    }
    String text = Text.decode(bytes);
    if (MatrixMarket.recognizes(text)) {
      return List.of();
    }
    return Libsvm.recognizes(text) ? Libsvm.PARTS : new TextTable(text, Cells.FINITE).parts();
  }

  private static Kind kind(InputStream in) throws IOException {
    String start = Bytes.peek(in, MAT_HEADER);
    if (start.startsWith("\223NUMPY")) {
      return Kind.NPY;
    } else if (start.startsWith("PK\003\004")) {
      return Kind.NPZ;
    } else if (start.startsWith("MATLAB ") || start.startsWith("\211HDF")) {
      if (start.length() < MAT_HEADER) {
        throw new EOFException();
      }
      return start.startsWith("MATLAB 5") ? Kind.MAT5 : Kind.MAT73;
    } else if (start.matches("(?s)P[25][\\s#].*")) {
      return Kind.PGM;
    } else if (start.matches("(?s)(\211PNG|\377\330\377|II[*+]\0|MM\0[*+]|BM.{4}\0{4}).*")) {
      return Kind.IMAGE;
    } else if (start.startsWith("Octave-1-")) {
      throw new InputException("it has Octave's own binary format; save it with -v7 or -text");
    }
    return Kind.TEXT;
  }

  private static Data parseText(String text, String part, Cells cells) {
    if (text.matches("(?s)P2[\\s#].*")) {
      noPart(part, "an image");
      return Pgm.read(text.getBytes(UTF_8));
    } else if (MatrixMarket.recognizes(text)) {
      noPart(part, "a Matrix Market file");
      return MatrixMarket.read(text, cells);
    } else if (OctaveText.recognizes(text)) {
      return OctaveText.read(text, part, cells);
    }
    return Libsvm.recognizes(text)
        ? Libsvm.read(text, part, cells)
        : new TextTable(text, cells).select(part);
  }

  private static void noPart(String part, String what) {
    if (!part.isEmpty()) {
      throw new InputException("%s has no parts, so '#%s' picks nothing", what, part);
    }
  }

  private static void requireUsable(Matrix matrix, Cells cells) {
    if (matrix.rows() == 0 || matrix.cols() == 0) {
      throw new InputException("it holds an empty %s array", matrix.shape());
    }
    matrix.require(cells);
  }

  /** Images of one size, a column each. */
  static Data columns(int count, IntFunction<Data> images, IntFunction<String> names, String kind) {
    Data first = images.apply(0);
    Matrix shape = first.matrix();
    DenseMatrix all = DenseMatrix.zeros(Memory.entries(shape.rows(), shape.cols()), count);
    Set<String> notes = new LinkedHashSet<>();
    for (int j = 0; j < count; j++) {
      int column = j;
      Arena.scoped(
          () -> {
            Data image = images.apply(column);
            if (image.imageHeight() > 0) {
              throw new InputException(
                  "%s has several pages; give it alone, and not in a folder", names.apply(column));
            }
            if (!image.matrix().shape().equals(shape.shape()) || image.white() != first.white()) {
              throw new InputException(
                  "%s is %s with white at %s, but %s is %s with white at %s",
                  names.apply(column),
                  image.matrix().shape(),
                  Numbers.exact(image.white()),
                  names.apply(0),
                  shape.shape(),
                  Numbers.exact(first.white()));
            }
            image
                .matrix()
                .forEachNonzero(
                    (row, col, value) -> all.put(col * shape.rows() + row, column, value));
            return notes.addAll(image.notes());
          });
    }
    return new Data(
        all,
        kind + " of " + count + " images, " + shape.shape() + " each",
        shape.rows(),
        first.white(),
        List.copyOf(notes));
  }

  /** The named member of a file with several, or the only one. */
  static String choose(String part, Collection<String> names) {
    if (part.isEmpty() && names.size() != 1) {
      throw new InputException(
          names.isEmpty()
              ? "it holds no real numeric array%s"
              : "it holds several arrays; add # and one of: %s",
          String.join(", ", names));
    }
    String name =
        part.isEmpty()
            ? names.iterator().next()
            : names.contains(part) ? part : part.replace('/', '.');
    if (!names.contains(name)) {
      List<String> fields = names.stream().filter(n -> n.startsWith(name + ".")).toList();
      if (fields.size() == 1) {
        return fields.get(0);
      }
      throw Names.unknown("real numeric array", part, names);
    }
    return name;
  }

  static InputException tooManyDimensions(String name, int[] shape) {
    String sizes =
        Arrays.stream(shape).mapToObj(Integer::toString).collect(Collectors.joining(" x "));
    return new InputException(
        "%s is a %d-D array (%s); only vectors and matrices can be read",
        name, shape.length, sizes);
  }
}
