package pfclab.simulation;

import pfclab.model.FreeEnergy;
import pfclab.model.LocalTerms;
import pfclab.model.Model;
import pfclab.model.Noise;
import pfclab.scenario.Schedule;
import pfclab.spectral.Deformation;

/** A schedule's equation, with its zones and its thermal noise on the run's grid. */
record RunModel(Schedule schedule, ZoneFields zones, Noise noise) implements Model {
  @Override
  public FreeEnergy freeEnergyAt(double time) {
    return schedule.freeEnergyAt(time);
  }

  @Override
  public double meanAt(double time) {
    return schedule.meanAt(time);
  }

  @Override
  public LocalTerms localTermsAt(double time) {
    return zones.at(schedule, time);
  }

  @Override
  public Deformation deformationAt(double time) {
    return schedule.deformationAt(time);
  }
}
