package pfclab.analysis;

import pfclab.model.FreeEnergy;
import pfclab.simulation.Snapshot;

/** A run's field at one time, which is analysed only if a layer or a series asks. */
public record FieldSample(Snapshot snapshot, Analyser analyser) {
  public FieldAnalysis analysis() {
    return analyser.of(snapshot);
  }

  public Crystal crystal() {
    return analysis().crystal();
  }

  public FreeEnergy energy() {
    return snapshot.freeEnergy();
  }
}
