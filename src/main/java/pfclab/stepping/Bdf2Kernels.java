package pfclab.stepping;

/**
 * The BDF2 formula on a mesh as a convolution, D₂vⁿ = Σₖ b⁽ⁿ⁾ₙ₋ₖ(vᵏ − vᵏ⁻¹), and the discrete
 * orthogonal convolution (DOC) kernels θ that invert it. Steps count from 1, as in the paper.
 */
public final class Bdf2Kernels {
  private final TimeMesh mesh;

  public Bdf2Kernels(TimeMesh mesh) {
    this.mesh = mesh;
  }

  /** b⁽ⁿ⁾ₙ₋ₖ. */
  public double bdf2(int n, int k) {
    double r = mesh.ratio(n);
    return (k == n ? 1 + 2 * r : k == n - 1 ? -r * r : 0) / (mesh.step(n) * (1 + r));
  }

  /** θ⁽ⁿ⁾ₙ₋ₖ, by the paper's recursion, in which only one term of each sum is not zero. */
  public double orthogonal(int n, int k) {
    double theta = 1 / bdf2(n, n);
    for (int j = n - 1; j >= k; j--) {
      theta *= -bdf2(j + 1, j) / bdf2(j, j);
    }
    return theta;
  }
}
