package pfclab.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.RotationConvention;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import pfclab.Slow;
import pfclab.analysis.space.SpaceCrystal;
import pfclab.model.Lattice;
import pfclab.model.OneMode;
import pfclab.scenario.Turn;
import pfclab.spectral.Field;
import pfclab.spectral.Grid;

class SpaceCrystalTest {
  private static FieldAnalysis analysisOf(List<Vector3D> atoms, Grid grid, double mean) {
    return FieldAnalysis.of(MadeUpAtoms.fieldOf(atoms, grid, mean));
  }

  private static Vector3D anyDirection(Random random) {
    return MadeUpAtoms.anyTurn(random).applyTo(Vector3D.PLUS_I);
  }

  static Stream<Arguments> crystals() {
    return Lattice.ofAtomsIn(3).stream()
        .flatMap(lattice -> IntStream.range(0, 4).mapToObj(seed -> Arguments.of(lattice, seed)));
  }

  /** The ball lies anywhere, so it usually straddles the box's faces. */
  @Slow
  @ParameterizedTest
  @MethodSource("crystals")
  void everyAtomOfATurnedAndShakenBallIsReadRightly(Lattice lattice, int seed) {
    Random random = new Random(31L * seed + lattice.name().hashCode());
    Rotation turn = MadeUpAtoms.anyTurn(random);
    Vector3D center = anyDirection(random).scalarMultiply(30);
    List<Vector3D> atoms =
        MadeUpAtoms.ballOf(lattice, 21).stream()
            .map(
                site ->
                    turn.applyTo(site)
                        .add(center)
                        .add(0.03 * lattice.spacing(), anyDirection(random)))
            .toList();
    Grid grid = MadeUpAtoms.cube(58);
    FieldAnalysis analysis = analysisOf(atoms, grid, seed % 2 == 0 ? -0.3 : 0.3);
    SpaceCrystal crystal = analysis.spaceCrystal();

    assertThat(crystal.atoms())
        .hasSameSizeAs(atoms)
        .allMatch(atom -> atom.lattice().equals(Optional.of(lattice)));
    for (Vector3D atom : atoms) {
      assertThat(
              SpaceCrystal.stepBetween(
                      atom, crystal.atomNearest(atom, grid).orElseThrow().place(), grid)
                  .getNorm())
          .isLessThan(0.7);
    }
    assertThat(analysis.phase()).contains(Phase.of(lattice));
    // The solid reaches up to half a bond beyond the middles of the outermost atoms.
    assertThat(Math.cbrt(analysis.solidFraction() * grid.volume() * 3 / (4 * Math.PI)))
        .isBetween(20.0, 25.0);
    assertThat(crystal.grains()).hasSize(1);
    assertThat(crystal.grains().get(0).members()).hasSameSizeAs(atoms);
    assertThat(lattice.symmetry().degreesBetween(turn, crystal.grains().get(0).orientation()))
        .isLessThan(1);
  }

  /** Some atoms lie exactly on the faces, where round-off puts them on either side. */
  @Test
  void aStackingFaultInFccIsTwoLayersOfHcpInOneGrain() {
    List<Vector3D> atoms = new ArrayList<>();
    int[] stacking = {0, 1, 2, 0, 1, 0, 1, 2, 0, 1, 2};
    for (int layer = 0; layer < stacking.length; layer++) {
      for (int site = 0; site < 16; site++) {
        atoms.add(MadeUpAtoms.closePacked(site % 4, site / 4, layer, stacking[layer]));
      }
    }
    double between = 8 * Math.sqrt(2 / 3.0);
    Grid grid =
        new Grid(
            List.of(32.0, 32 * Math.sqrt(0.75), stacking.length * between), List.of(28, 24, 60));
    SpaceCrystal crystal = analysisOf(atoms, grid, -0.3).spaceCrystal();

    assertThat(crystal.atoms()).hasSameSizeAs(atoms);
    for (SpaceCrystal.Atom atom : crystal.atoms()) {
      long layer = Math.round(atom.place().getZ() / between);
      assertThat(atom.lattice()).contains(layer == 4 || layer == 5 ? Lattice.HCP : Lattice.FCC);
      assertThat(crystal.isADefect(atom)).isEqualTo(layer == 4 || layer == 5);
      assertThat(atom.neighbours()).hasSize(12);
    }
    assertThat(crystal.grains()).hasSize(1);
  }

  /** Below 45°, a turn is its own least equivalent, whatever its axis. */
  @Slow
  @ParameterizedTest
  @CsvSource({"BCC, 8, 1", "BCC, 37, 2", "FCC, 15, 3", "FCC, 44, 4", "CUBIC, 25, 5"})
  void theMisorientationIsTheLeastUnderTheCubesSymmetry(
      Lattice lattice, double degrees, long seed) {
    Random random = new Random(seed);
    Rotation first = MadeUpAtoms.anyTurn(random);
    Rotation ofTheCube =
        new Rotation(new Vector3D(1, 1, 1), 2 * Math.PI / 3, RotationConvention.VECTOR_OPERATOR);
    Rotation second =
        new Rotation(
                anyDirection(random), Math.toRadians(degrees), RotationConvention.VECTOR_OPERATOR)
            .applyTo(first)
            .applyTo(ofTheCube);
    List<Vector3D> atoms = new ArrayList<>();
    for (Vector3D site : MadeUpAtoms.ballOf(lattice, 24)) {
      Stream.of(first.applyTo(site))
          .filter(own -> own.getX() < 15)
          .map(new Vector3D(28, 30, 30)::add)
          .forEach(atoms::add);
      Stream.of(second.applyTo(site))
          .filter(own -> own.getX() > -15)
          .map(new Vector3D(64, 30, 30)::add)
          .forEach(atoms::add);
    }
    SpaceCrystal crystal =
        analysisOf(atoms, new Grid(List.of(96.0, 60.0, 60.0), List.of(80, 50, 50)), 0.3)
            .spaceCrystal();

    assertThat(crystal.grains()).hasSize(2);
    assertThat(crystal.misorientation()).isCloseTo(degrees, within(1.0));
  }

  @Test
  void aGlassIsDisordered() {
    Random random = new Random(1);
    Grid grid = MadeUpAtoms.cube(48);
    List<Vector3D> atoms = new ArrayList<>();
    for (int attempt = 0; attempt < 20_000; attempt++) {
      Vector3D place = new Vector3D(random.doubles(3, 0, 48).toArray());
      if (atoms.stream()
          .allMatch(other -> SpaceCrystal.stepBetween(place, other, grid).getNorm() > 6.5)) {
        atoms.add(place);
      }
    }
    FieldAnalysis analysis = analysisOf(atoms, grid, -0.3);

    assertThat(analysis.phase()).contains(Phase.DISORDERED);
    assertThat(analysis.spaceCrystal().atoms()).hasSameSizeAs(atoms);
    assertThat(analysis.spaceCrystal().grains()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.01, 1})
  void aLiquidHasNoAtomsHoweverNoisy(double noise) {
    Random random = new Random(1);
    FieldAnalysis analysis =
        FieldAnalysis.of(
            Field.filledBy(
                MadeUpAtoms.cube(48),
                values -> Arrays.setAll(values, cell -> -0.3 + noise * random.nextGaussian())));

    assertThat(analysis.spaceCrystal().atoms()).isEmpty();
    assertThat(analysis.phase()).contains(Phase.LIQUID);
  }

  @Test
  void sheetsAndRodsHaveNoAtoms() {
    Grid grid =
        new Grid(List.of(16 * Math.PI / Math.sqrt(3), 8 * Math.PI, 30.0), List.of(32, 32, 24));
    for (OneMode state : List.of(OneMode.STRIPES, OneMode.TRIANGULAR)) {
      Random random = new Random(1);
      FieldAnalysis analysis =
          FieldAnalysis.of(
              Field.filledBy(
                  grid,
                  values ->
                      Arrays.setAll(
                          values,
                          cell ->
                              -0.2
                                  + 0.01 * random.nextGaussian()
                                  + 0.3
                                      * state.sum(
                                          cell % 32 * grid.spacing(0),
                                          Math.floorDiv(cell, 32) % 32 * grid.spacing(1),
                                          0))));

      assertThat(analysis.spaceCrystal().atoms()).isEmpty();
      assertThat(analysis.phase())
          .contains(state == OneMode.STRIPES ? Phase.STRIPES : Phase.TRIANGLES);
    }
  }

  @Test
  void theAnglesOfAnOrientationGiveItBack() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      Rotation any =
          trial % 10 == 0
              ? new Turn(trial, trial % 20 * 18, 7).rotationIn(3)
              : MadeUpAtoms.anyTurn(random);
      assertThat(Rotation.distance(Turn.of(any).rotationIn(3), any)).isLessThan(1e-6);
    }
    assertThat(Turn.of(new Turn(20, 0.1, 5).rotationIn(3)).angle()).isCloseTo(25, within(0.01));
  }
}
