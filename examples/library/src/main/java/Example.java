import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;
import org.splitbench.Solution;
import org.splitbench.Splitbench;

/** Solves a small lasso through the library. */
public final class Example {
  private Example() {}

  public static void main(String[] args) {
    INDArray a = Nd4j.createFromArray(new double[][] {{1, 0}, {0, 2}, {0, 0}});
    INDArray b = Nd4j.createFromArray(3.0, 0.25, 1.0);
    Solution found =
        Splitbench.problem("lasso")
            .data("A", a)
            .data("b", b)
            .set("sigma", 1)
            .method("bprsm")
            .tolerance(1e-10, 10_000)
            .solve();
    System.out.println(found.status() + " " + found.values());
    System.out.println(found.trace().last(3));
  }
}
