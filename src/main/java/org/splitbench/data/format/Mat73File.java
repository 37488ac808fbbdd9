package org.splitbench.data.format;

import static java.util.Objects.requireNonNull;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.InputException;
import org.splitbench.base.Memory;
import org.splitbench.data.Data;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Vec;

/** MATLAB's -v7.3 files, which are HDF5 with the dimensions reversed, through jHDF. */
final class Mat73File {
  private static final int DEEPEST = 8;

  private Mat73File() {}

  static Data read(Path path, String part) {
    try (HdfFile file = new HdfFile(path)) {
      Map<String, Node> arrays = new TreeMap<>();
      collect("", file, arrays, 0);
      String name = Readers.choose(part, arrays.keySet());
      Node node = requireNonNull(arrays.get(name));
      return Data.of(
          node instanceof Dataset dense ? dense(name, dense) : sparse((Group) node), "MAT v7.3");
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException | OutOfMemoryError e) {
      throw new InputException("the MAT file is damaged or truncated (%s)", e.getMessage());
    }
  }

  static Set<String> names(Path path) {
    try (HdfFile file = new HdfFile(path)) {
      return Set.copyOf(file.getChildren().keySet());
    } catch (RuntimeException e) {
      throw new InputException("the MAT file is damaged or truncated (%s)", e.getMessage());
    }
  }

  private static void collect(String prefix, Group group, Map<String, Node> arrays, int depth) {
    for (Node node : group) {
      Attribute type = node.getAttribute("MATLAB_class");
      // Without MATLAB's marks the order of the dimensions is unknown.
      String kind = type == null ? "" : String.valueOf(type.getData());
      if (kind.equals("struct") && node instanceof Group inner && depth < DEEPEST) {
        collect(prefix + node.getName() + ".", inner, arrays, depth + 1);
      } else if (kind.matches("double|single|logical|u?int\\d+")
          && node.getAttribute("MATLAB_empty") == null
          && !(node instanceof Dataset values && values.isCompound())) {
        arrays.put(prefix + node.getName(), node);
      }
    }
  }

  private static Matrix dense(String name, Dataset values) {
    int[] shape = values.getDimensions().clone();
    org.apache.commons.lang3.ArrayUtils.reverse(shape);
    if (shape.length > 2) {
      throw Readers.tooManyDimensions("'" + name + "'", shape);
    }
    return Matrix.dense(shape[0], shape.length == 2 ? shape[1] : 1, Vec.of(flat(values)));
  }

  private static Matrix sparse(Group group) {
    double[] starts = flat(group.getChild("jc"));
    long rows = ((Number) group.getAttribute("MATLAB_sparse").getData()).longValue();
    return SparseIndices.matrix(
        rows,
        starts.length - 1L,
        false,
        starts,
        flat(group.getChild("ir")),
        flat(group.getChild("data")));
  }

  /** A sparse matrix of zeros has no entries stored at all. */
  private static double[] flat(@Nullable Node node) {
    if (!(node instanceof Dataset dataset)) {
      return new double[0];
    }
    double[] values = new double[Memory.entries(dataset.getSize(), 1)];
    Object stored = dataset.getDataFlat();
    Arrays.setAll(values, i -> ((Number) Array.get(stored, i)).doubleValue());
    return values;
  }
}
