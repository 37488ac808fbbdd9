package org.splitbench.problem;

import java.util.Arrays;
import org.splitbench.linalg.Draws;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Vec;
import org.splitbench.model.Picture;

/**
 * A matrix whose columns may be images of this height, with pixels from 0 to white; else the height
 * is 0.
 */
record Faces(Matrix columns, int height, double white) {
  /**
   * Brow, nose, eye sockets, lips and cheeks: centre, spread and height, on the square [-1, 1]^2.
   */
  private static final double[][] BUMPS = {
    {0, 0.1, 0.11, 0.26, 0.32},
    {0.36, -0.25, 0.2, 0.12, -0.14},
    {0.36, -0.43, 0.25, 0.07, 0.06},
    {0, 0.53, 0.26, 0.07, 0.06},
    {0.45, 0.18, 0.22, 0.2, 0.06}
  };

  static Faces given(Inputs inputs, String name, int stride, double white) {
    Raster all = Raster.of(inputs.matrix(name));
    double scale = inputs.white(name) > 0 ? white / inputs.white(name) : 1;
    int full = inputs.pictureHeight(name);
    if (full == 0) {
      return new Faces(all.times(scale).matrix(), 0, white);
    }
    int height = (full - 1) / stride + 1;
    int pixels = height * ((all.rows() / full - 1) / stride + 1);
    Vec kept =
        Vec.zeros(pixels * all.cols())
            .fill(
                i ->
                    scale
                        * all.get(
                            i % pixels / height * stride * full + i % height * stride, i / pixels));
    return new Faces(Matrix.dense(pixels, all.cols(), kept), height, white);
  }

  /**
   * A matt surface under distant lights has rank 3; its shadows and highlights are the sparse part.
   */
  static Faces generate(
      int height, int width, int lights, double white, Inputs inputs, Draws draws) {
    inputs.standIn("generated faces under varying light");
    int pixels = Matrix.entryCount(height, width);
    Vec faces = Vec.zeros(Matrix.entryCount(pixels, lights));
    for (int k = 0; k < lights; k++) {
      double azimuth = 1.2 * (2 * draws.uniform() - 1);
      double elevation = 0.7 * (2 * draws.uniform() - 1);
      double[] light = {
        Math.sin(azimuth) * Math.cos(elevation),
        Math.sin(elevation),
        Math.cos(azimuth) * Math.cos(elevation)
      };
      for (int i = 0; i < pixels; i++) {
        int column = i / height;
        double shade =
            shade(2.0 * column / (width - 1) - 1, 2.0 * (i % height) / (height - 1) - 1, light);
        faces.put(k * pixels + i, white * Math.rint(255 * Math.min(1, shade)) / 255);
      }
    }
    return new Faces(Matrix.dense(pixels, lights, faces), height, white);
  }

  private static double shade(double u, double v, double[] light) {
    double depth = depth(u, v);
    double du = (depth(u + 1e-4, v) - depth) / 1e-4;
    double dv = (depth(u, v + 1e-4) - depth) / 1e-4;
    double length = Math.sqrt(1 + du * du + dv * dv);
    double facing = (light[2] - du * light[0] - dv * light[1]) / length;
    for (double t = 0.06; t < 0.7 && facing > 0; t += 0.08) {
      facing = depth(u + t * light[0], v + t * light[1]) > depth + t * light[2] ? 0 : facing;
    }
    double albedo =
        0.8
            - 0.65 * bump(u, v, 0.36, -0.24, 0.12, 0.06)
            - 0.5 * bump(u, v, 0.36, -0.45, 0.2, 0.04)
            - 0.4 * bump(u, v, 0, 0.54, 0.24, 0.04);
    double mirrored = 2 * facing / length - light[2];
    return facing <= 0 ? 0.02 : 0.02 + albedo * facing + 0.3 * Math.pow(Math.max(0, mirrored), 60);
  }

  private static double depth(double u, double v) {
    double depth = -0.45 * u * u - 0.2 * v * v;
    for (double[] b : BUMPS) {
      depth += b[4] * bump(u, v, b[0], b[1], b[2], b[3]);
    }
    return depth;
  }

  /** Mirrored left and right. */
  private static double bump(double u, double v, double atU, double atV, double wide, double high) {
    double across = (Math.abs(u) - atU) / wide;
    double down = (v - atV) / high;
    return StrictMath.exp(-across * across - down * down);
  }

  /** One column as a picture; the offset puts zero at grey. */
  Picture picture(String name, Vec matrix, int column, double offset) {
    double[] pixels = new double[columns.rows()];
    Arrays.setAll(pixels, i -> 255 * (offset + matrix.get(column * pixels.length + i) / white));
    return new Picture(name, height, pixels.length / height, pixels, false);
  }
}
