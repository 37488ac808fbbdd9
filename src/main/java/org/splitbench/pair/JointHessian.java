package org.splitbench.pair;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.splitbench.base.Memory;
import org.splitbench.function.Structure;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.operator.BlockMatrix;
import org.splitbench.model.Block;

/** The Hessian of several variables' quadratic smooth parts, which lie on its diagonal. */
record JointHessian(List<Block> blocks, int size) {
  /** As one sparse form, for convex parts. Empty unless they are diagonal or forms. */
  Optional<Structure> asForm() {
    List<BlockMatrix.Placed> placed = new ArrayList<>();
    int offset = 0;
    for (Block block : blocks) {
      Optional<Matrix> own = block.structure().asMatrix(block.operator().cols());
      if (own.isEmpty()) {
        return Optional.empty();
      }
      placed.add(new BlockMatrix.Placed(offset, offset, 1, own.get()));
      offset += block.operator().cols();
    }
    return BlockMatrix.written(new BlockMatrix(size, size, placed, null))
        .map(matrix -> Structure.ofForm(new Structure.Form(1, matrix, 0)));
  }

  /** Column-major: so far out, a gradient is all Hessian. */
  double[] written() {
    double far = 0x1p100;
    double[] hessian = new double[Memory.entries(size, size)];
    int offset = 0;
    for (Block block : blocks) {
      int n = block.operator().cols();
      Vec point = Vec.zeros(n);
      Vec gradient = Vec.zeros(n);
      for (int j = 0; j < n; j++) {
        int column = j;
        block.smooth().gradient(point.fill(i -> i == column ? far : 0), gradient);
        for (int i = 0; i < n; i++) {
          hessian[(offset + j) * size + offset + i] = gradient.get(i) / far;
        }
      }
      offset += n;
    }
    return hessian;
  }
}
