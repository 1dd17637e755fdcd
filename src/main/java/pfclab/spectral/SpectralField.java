package pfclab.spectral;

/** A reusable buffer for a field in both its forms. Whoever writes one form updates the other. */
public final class SpectralField {
  private final double[] values;
  private final double[] spectrum;

  public SpectralField(Grid grid) {
    this(new double[grid.cells()], new double[2 * grid.modes()]);
  }

  /** Takes over the two arrays. A stored field whose spectrum is not needed has an empty one. */
  public SpectralField(double[] values, double[] spectrum) {
    this.values = values;
    this.spectrum = spectrum;
  }

  public void copyFrom(SpectralField other) {
    System.arraycopy(other.values, 0, values, 0, values.length);
    System.arraycopy(other.spectrum, 0, spectrum, 0, other.spectrum.length);
  }

  public double[] values() {
    return values;
  }

  /** The half-spectrum, laid out as {@link FourierTransform} describes. */
  public double[] spectrum() {
    return spectrum;
  }
}
