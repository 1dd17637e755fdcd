package pfclab.spectral;

/** A reusable buffer for a field in both its forms. Whoever writes one form updates the other. */
public final class SpectralField {
  private final double[] values;
  private final double[] spectrum;

  public SpectralField(Grid grid) {
    values = new double[grid.cells()];
    spectrum = new double[2 * grid.modes()];
  }

  public double[] values() {
    return values;
  }

  /** The half-spectrum, laid out as {@link FourierTransform} describes. */
  public double[] spectrum() {
    return spectrum;
  }
}
