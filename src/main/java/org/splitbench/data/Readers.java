package org.splitbench.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.splitbench.base.InputException;
import org.splitbench.base.Memory;
import org.splitbench.base.Names;
import org.splitbench.base.Numbers;
import org.splitbench.linalg.Arena;
import org.splitbench.linalg.DenseMatrix;
import org.splitbench.linalg.Matrix;

/** Reads any supported file. The content tells the format; the name does not matter. */
public final class Readers {
  private static final Pattern LIBSVM =
      Pattern.compile("(?m)^[ \\t]*+[-+.\\d][^\\s:#]*+[ \\t]++(qid|\\d++):[-+.\\dnNiI]");
  private static final int MAT_HEADER = 128;

  private Readers() {}

  public static Data read(Source source) {
    List<Path> files = source.files();
    if (source.isFolder()) {
      noPart(source.part(), "a folder of images");
      return columns(files);
    }
    return file(files.get(0), source.part());
  }

  private static Data file(Path file, String part) {
    return InputException.at(
        file.toString(),
        () -> {
          try (InputStream in = Bytes.open(file)) {
            Data data = parse(file, in, part);
            requireUsable(data.matrix());
            return data;
          } catch (IOException e) {
            throw new InputException("%s", Bytes.reason(e));
          }
        });
  }

  private static Data parse(Path file, InputStream in, String part) throws IOException {
    String start = Bytes.peek(in, MAT_HEADER);
    if (start.startsWith("\223NUMPY")) {
      noPart(part, "an NPY file");
      return Npy.read(in, in instanceof Bytes.Unpacked ? -1 : Files.size(file));
    } else if (start.startsWith("PK\003\004")) {
      return Npy.readArchive(file, part);
    } else if (start.startsWith("MATLAB ") || start.startsWith("\211HDF")) {
      if (start.length() < MAT_HEADER) {
        throw new EOFException();
      }
      return start.startsWith("MATLAB 5")
          ? Mat5File.read(Bytes.all(in), part)
          : Mat73File.read(file, part);
    } else if (start.matches("(?s)P[25][\\s#].*")) {
      noPart(part, "an image");
      return Pgm.read(Bytes.all(in));
    } else if (start.matches("(?s)(\211PNG|\377\330\377|II\\*\0|MM\0\\*|BM.{4}\0{4}).*")) {
      noPart(part, "an image");
      return Images.read(Bytes.all(in));
    }
    String text = Text.decode(Bytes.all(in));
    if (text.matches("(?s)P2[\\s#].*")) {
      noPart(part, "an image");
      return Pgm.read(text.getBytes(UTF_8));
    } else if (text.stripLeading().regionMatches(true, 0, "%%MatrixMarket", 0, 14)) {
      noPart(part, "a Matrix Market file");
      return MatrixMarket.read(text);
    }
    return LIBSVM.matcher(text).region(0, Math.min(text.length(), 1 << 16)).find()
        ? Libsvm.read(text, part)
        : new TextTable(text).select(part);
  }

  private static void noPart(String part, String what) {
    if (!part.isEmpty()) {
      throw new InputException("%s has no parts, so '#%s' picks nothing", what, part);
    }
  }

  private static void requireUsable(Matrix matrix) {
    if (matrix.rows() == 0 || matrix.cols() == 0) {
      throw new InputException("it holds an empty %s array", matrix.shape());
    }
    matrix.requireFinite();
  }

  private static Data columns(List<Path> files) {
    Data first = file(files.get(0), "");
    Matrix shape = first.matrix();
    DenseMatrix all = DenseMatrix.zeros(Memory.entries(shape.rows(), shape.cols()), files.size());
    for (int j = 0; j < files.size(); j++) {
      int column = j;
      Arena.scoped(
          () -> {
            Data image = file(files.get(column), "");
            if (!image.matrix().shape().equals(shape.shape()) || image.white() != first.white()) {
              throw new InputException(
                  "%s is %s with white at %s, but %s is %s with white at %s",
                  files.get(column),
                  image.matrix().shape(),
                  Numbers.exact(image.white()),
                  files.get(0),
                  shape.shape(),
                  Numbers.exact(first.white()));
            }
            image
                .matrix()
                .forEachNonzero(
                    (row, col, value) -> all.put(col * shape.rows() + row, column, value));
            return all;
          });
    }
    return new Data(
        all,
        "folder of " + files.size() + " images, " + shape.shape() + " each",
        shape.rows(),
        first.white(),
        first.notes());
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
    String name = part.isEmpty() ? names.iterator().next() : part.replace('/', '.');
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
