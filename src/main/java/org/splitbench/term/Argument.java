package org.splitbench.term;

import java.util.Optional;
import java.util.function.Function;
import org.splitbench.linalg.Cells;
import org.splitbench.linalg.Matrix;

/**
 * One place in a signature.
 *
 * @param cells what an input in this place may hold
 * @param demand what an input in this place says of the variable's shape
 * @param counts whether a number in this place must be whole
 */
public record Argument(
    String name, Kind kind, Cells cells, Function<Call, Optional<Demand>> demand, boolean counts) {
  public Argument(String name, Kind kind, Cells cells, Function<Call, Optional<Demand>> demand) {
    this(name, kind, cells, demand, false);
  }

  /** What may be written in a place. */
  public enum Kind {
    VARIABLE,
    SQUARE_VARIABLE,
    /** An input, of which a single row counts as a column. */
    ARRAY,
    /** An input that multiplies, and so keeps its shape. */
    MATRIX,
    /** A formula in numbers and settings. */
    NUMBER,
    NUMBER_OR_ARRAY
  }

  /** The variable must have this shape, for that reason. The columns may be left open. */
  public record Demand(Dimensions shape, String reason) {}

  public static Argument variable(String name) {
    return free(name, Kind.VARIABLE);
  }

  public static Argument squareVariable(String name) {
    return free(name, Kind.SQUARE_VARIABLE);
  }

  public static Argument number(String name) {
    return free(name, Kind.NUMBER);
  }

  public static Argument count(String name) {
    return new Argument(name, Kind.NUMBER, Cells.FINITE, call -> Optional.empty(), true);
  }

  public static Argument matrix(String name) {
    return free(name, Kind.MATRIX);
  }

  /** A square input that multiplies the variable, which may have any number of columns. */
  public static Argument squareMatrix(String name) {
    return new Argument(
        name,
        Kind.MATRIX,
        Cells.FINITE,
        call -> {
          Matrix m = call.matrix(name);
          if (m.rows() != m.cols()) {
            throw call.error(name, call.describe(name) + ", but must be square");
          }
          return Optional.of(
              new Demand(Dimensions.UNKNOWN.withRows(m.rows()), call.describe(name)));
        });
  }

  /** An input of the variable's shape. */
  public static Argument array(String name) {
    return likeVariable(name, Kind.ARRAY);
  }

  public static Argument numberOrArray(String name) {
    return likeVariable(name, Kind.NUMBER_OR_ARRAY);
  }

  /** An input of the shape of that matrix times the variable. */
  public static Argument targets(String name, String matrix) {
    return new Argument(
        name, Kind.ARRAY, Cells.FINITE, call -> likeProduct(call, name, matrix, false));
  }

  /** An input with one entry for each row of that matrix. */
  public static Argument labels(String name, String matrix) {
    return new Argument(
        name, Kind.ARRAY, Cells.FINITE, call -> likeProduct(call, name, matrix, true));
  }

  private static Argument free(String name, Kind kind) {
    return new Argument(name, kind, Cells.FINITE, call -> Optional.empty());
  }

  private static Argument likeVariable(String name, Kind kind) {
    return new Argument(
        name,
        kind,
        Cells.FINITE,
        call -> Optional.of(new Demand(Dimensions.of(call.matrix(name)), call.describe(name))));
  }

  private static Optional<Demand> likeProduct(
      Call call, String name, String matrix, boolean isColumn) {
    Matrix m = call.matrix(matrix);
    Dimensions own = Dimensions.of(call.matrix(name));
    if (own.rows() != m.rows() || (isColumn && own.cols() != 1)) {
      throw call.error(
          "the shapes do not fit: %s, so %s must have %d %s, but %s"
              .formatted(
                  call.describe(matrix),
                  call.written(name),
                  m.rows(),
                  isColumn ? "entries" : "rows",
                  call.describe(name)));
    }
    return Optional.of(
        new Demand(own.withRows(m.cols()), call.describe(matrix) + " and " + call.describe(name)));
  }

  /** The same place, for an input that may hold more than finite numbers. */
  public Argument whose(Cells admitted) {
    return new Argument(name, kind, admitted, demand, counts);
  }

  public boolean isVariable() {
    return kind == Kind.VARIABLE || kind == Kind.SQUARE_VARIABLE;
  }

  public boolean takesNumber() {
    return kind == Kind.NUMBER || kind == Kind.NUMBER_OR_ARRAY;
  }

  public boolean takesInput() {
    return !isVariable() && kind != Kind.NUMBER;
  }
}
