package pfclab.model;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** The plane wave amplitude·cos(k·x + phase). */
public record Wave(Vector3D k, double amplitude, double phase) {
  /** Returns the wave with its height multiplied by a factor. */
  public Wave times(double factor) {
    return new Wave(k, factor * amplitude, phase);
  }

  /** Returns the wave with another wavevector. */
  public Wave along(Vector3D other) {
    return new Wave(other, amplitude, phase);
  }

  public double at(Vector3D place) {
    return amplitude * StrictMath.cos(k.dotProduct(place) + phase);
  }
}
