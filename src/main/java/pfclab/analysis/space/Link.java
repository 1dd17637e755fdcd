package pfclab.analysis.space;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * The way from an atom to one nearby. In a small box one atom may be reached in several ways.
 *
 * @param to a place in the crystal's list of atoms
 */
public record Link(int to, Vector3D step, double length) {}
