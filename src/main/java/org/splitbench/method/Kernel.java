package org.splitbench.method;

/** A separable Bregman kernel h(t) = t^2 / 2 + c e(t), with e(t) = 0, sqrt(1 + t^2) or t^4 / 4. */
record Kernel(Shape shape, double c) {
  enum Shape {
    EUCLIDEAN,
    SQRT,
    QUARTIC
  }

  boolean isEuclidean() {
    return shape == Shape.EUCLIDEAN || c == 0;
  }

  double first(double t) {
    return switch (shape) {
      case EUCLIDEAN -> t;
      case SQRT -> t + c * t / Math.sqrt(1 + t * t);
      case QUARTIC -> t + c * t * t * t;
    };
  }

  double second(double t) {
    return switch (shape) {
      case EUCLIDEAN -> 1;
      case SQRT -> 1 + c / ((1 + t * t) * Math.sqrt(1 + t * t));
      case QUARTIC -> 1 + 3 * c * t * t;
    };
  }

  /** The largest second derivative on [-radius, radius]. */
  double lipschitz(double radius) {
    return Math.max(second(0), second(radius));
  }

  /** D(u, v) = h(u) - h(v) - h'(v) (u - v), with (u - v)^2 taken out so that nothing cancels. */
  double distance(double u, double v) {
    double extra =
        switch (shape) {
          case EUCLIDEAN -> 0;
          case SQRT -> 1 / (Math.hypot(1, v) * (Math.hypot(1, u) * Math.hypot(1, v) + 1 + u * v));
          case QUARTIC -> (u * u + 2 * u * v + 3 * v * v) / 4;
        };
    return (u - v) * (u - v) * (0.5 + c * extra);
  }
}
