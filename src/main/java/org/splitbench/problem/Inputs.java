package org.splitbench.problem;

import com.google.common.collect.Maps;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.Api;
import org.splitbench.base.InputException;
import org.splitbench.base.Internal;
import org.splitbench.base.Memory;
import org.splitbench.base.Names;
import org.splitbench.base.Numbers;
import org.splitbench.data.Data;
import org.splitbench.data.catalogue.Catalogue;
import org.splitbench.data.format.Images;
import org.splitbench.data.format.SameColumns;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Vec;

/** The arrays given to a problem, by name. */
@Api
public final class Inputs {
  private final Map<String, Data> given;
  private final Map<String, String> origins;
  private final List<String> notes = new ArrayList<>();
  private final Set<String> vectors = new HashSet<>();
  private String standIn = "";
  private @Nullable Inputs training;
  private Set<String> heldOut = Set.of();

  /** The origins are the files, for messages. */
  @Internal
  public Inputs(Map<String, Data> given, Map<String, String> origins) {
    this.given = given;
    this.origins = origins;
  }

  /** These inputs with some replaced by held-out data. */
  @Internal
  public Inputs heldOut(Map<String, Data> test, Map<String, String> testOrigins) {
    Inputs both = new Inputs(new HashMap<>(given), new HashMap<>(origins));
    test.forEach(
        (name, own) -> {
          String place = "the held-out " + name;
          Data data =
              has(name) ? InputException.at(place, () -> SameColumns.as(data(name), own)) : own;
          data.notes().forEach(text -> note(place + ": " + text));
          both.given.put(name, data);
        });
    both.origins.putAll(testOrigins);
    both.training = this;
    both.heldOut = test.keySet();
    return both;
  }

  @Internal
  public boolean isHeldOut(String name) {
    return heldOut.contains(name);
  }

  /** For held-out data, the inputs that the solution was fitted to. Transform it as those were. */
  public Optional<Inputs> training() {
    return Optional.ofNullable(training);
  }

  /**
   * The labels of that input, in two classes, as -1 and 1. Held-out data has the classes of the
   * training data.
   */
  public Vec signs(String name, Vec labels) {
    DoubleStream earlier =
        training != null && training.has(name)
            ? Arrays.stream(training.matrix(name).entries().toArray())
            : DoubleStream.empty();
    double[] classes =
        DoubleStream.concat(earlier, Arrays.stream(labels.toArray()))
            .map(label -> label + 0.0)
            .distinct()
            .sorted()
            .toArray();
    if (Arrays.stream(classes).allMatch(label -> Math.abs(label) == 1)) {
      return labels;
    } else if (classes.length != 2) {
      throw new InputException(
          "%s and must hold two classes, but holds %d",
          has(name) ? describe(name) : name + " is a list of labels", classes.length);
    }
    note(
        name
            + ": "
            + Numbers.exact(classes[0])
            + " is read as -1, and "
            + Numbers.exact(classes[1])
            + " as 1");
    return Vec.zeros(labels.size()).fill(i -> labels.get(i) == classes[1] ? 1 : -1);
  }

  public boolean has(String name) {
    return given.containsKey(name);
  }

  /** True if all of them are given, and false if none is, so that the generator runs. */
  public boolean hasAll(String... names) {
    List<String> missing = Arrays.stream(names).filter(name -> !has(name)).toList();
    if (!missing.isEmpty() && missing.size() < names.length) {
      throw new InputException(
          "the inputs %s go together, but %s is missing",
          String.join(", ", names), String.join(", ", missing));
    }
    return missing.isEmpty();
  }

  public Matrix matrix(String name) {
    return data(name).matrix();
  }

  /**
   * A row or a column of that size. The partner, such as "A is 3 x 5", explains the size in an
   * error.
   */
  public Vec vector(String name, int size, String partner) {
    Matrix matrix = matrix(name);
    if (Math.min(matrix.rows(), matrix.cols()) != 1
        || Math.max(matrix.rows(), matrix.cols()) != size) {
      boolean split =
          matrix.rows() == size && matrix.cols() == 2 && data(name).format().equals("table");
      throw new InputException(
          "%s, so %s must be a vector of %d entries, but %s%s",
          partner,
          name,
          size,
          describe(name),
          split ? "; pick a column with #, or if its commas are decimal marks, use points" : "");
    }
    vectors.add(name);
    return matrix.entries();
  }

  /** All that were given. Those that the problem has taken as vectors are columns. */
  Map<String, Matrix> arrays() {
    return Maps.transformEntries(
        given,
        (name, data) ->
            vectors.contains(name) ? Matrix.column(data.matrix().entries()) : data.matrix());
  }

  /** Such as "A (a.csv) is 3 x 5". */
  public String describe(String name) {
    return name
        + (origins.containsKey(name) ? " (" + origins.get(name) + ")" : "")
        + " is "
        + matrix(name).shape();
  }

  /** An optional vector of that size, such as a starting point. */
  public Optional<Vec> optionalVector(String name, int size, String partner) {
    return has(name) ? Optional.of(vector(name, size, partner)) : Optional.empty();
  }

  /** Refuses an input of another shape. The partner is as for {@link #vector}. */
  public void requireShape(String name, int rows, int cols, String partner) {
    if (matrix(name).rows() != rows || matrix(name).cols() != cols) {
      throw new InputException(
          "%s, so %s must be %d x %d, but %s", partner, name, rows, cols, describe(name));
    }
  }

  /** The value of white in an input that was read from pictures; 0 for any other. */
  public double white(String name) {
    return data(name).white();
  }

  /** For a stack of pictures, which has one in each column, their height; 0 for any other input. */
  public int pictureHeight(String name) {
    return data(name).imageHeight();
  }

  /**
   * A square grey picture from 0 to 255: camera, chelsea, coffee or brick. It is marked as a
   * stand-in.
   */
  public Matrix standInPicture(String name) {
    String known =
        Names.find("picture", name, Names.list("camera chelsea coffee brick"), own -> own);
    standIn("the CC0 picture '" + known + "' from scikit-image");
    try {
      return Images.read(Catalogue.resource("stand-ins/" + known + ".png"), "").matrix().toDense();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Refuses an instance that needs more memory than the machine, its container or the limits of the
   * process allow. What it is opens the error.
   */
  public void requireMemory(String what, double bytes) {
    Memory.require(what, bytes);
  }

  private Data data(String name) {
    Data data = given.get(name);
    if (data == null) {
      throw new InputException("the input %s is missing", name);
    }
    return data;
  }

  /** Tells the user how the data was taken. */
  public void note(String text) {
    notes.add(text);
  }

  /** Says what generated data takes the place of real data, so that reports can mark it. */
  public void standIn(String what) {
    standIn = what;
  }

  @Internal
  public List<String> notes() {
    List<String> all = new ArrayList<>();
    new TreeMap<>(given)
        .forEach((name, data) -> data.notes().forEach(n -> all.add(name + ": " + n)));
    for (String whole : new TreeSet<>(given.keySet())) {
      new TreeSet<>(given.keySet())
          .stream()
              .filter(part -> isColumnOf(part, whole))
              .map(
                  part ->
                      "warning: %s is also the last column of %s; to leave it out, write FILE#features"
                          .formatted(part, whole))
              .forEach(all::add);
    }
    all.addAll(notes);
    return all;
  }

  /** The labels are then among the features, and any fit is perfect. */
  private boolean isColumnOf(String part, String whole) {
    Matrix column = matrix(part);
    Matrix table = matrix(whole);
    if (!data(whole).format().equals("table")
        || !Objects.equals(origins.get(part), origins.get(whole))
        || column.cols() != 1
        || table.cols() == 1
        || column.rows() != table.rows()) {
      return false;
    }
    Vec all = table.entries();
    Vec own = column.entries();
    return IntStream.range(0, own.size())
        .allMatch(i -> own.get(i) == all.get(all.size() - own.size() + i));
  }

  /** Empty unless the data is a stand-in. */
  @Internal
  public String standIn() {
    return standIn;
  }
}
