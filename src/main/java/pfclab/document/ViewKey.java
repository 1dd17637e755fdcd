package pfclab.document;

import pfclab.scenario.NumberKey;
import picocli.CommandLine.Spec;

/** The numbers that say how a run is shown. None of them changes the result. */
@SuppressWarnings("ImmutableEnumChecker") // Its records hold only numbers and strings.
public enum ViewKey implements NumberKey {
  HOLD(new Spec("caption.hold", "Hold", 0, 600, 3), "The seconds that a movie rests on a pause."),
  SLICE(
      new Spec("view.slice", "Slice", 0, 1, 0.5),
      "The height of the plane that is shown, as a fraction of the box's."),
  AZIMUTH(
      new Spec("view.azimuth", "Azimuth", -36000, 36000, 25),
      "How far the box of atoms is turned about z, in degrees."),
  ELEVATION(
      new Spec("view.elevation", "Elevation", -90, 90, 20),
      "How far above the box of atoms the eye is, in degrees."),
  FOLLOW_AT(
      new Spec("view.follow_at", "Followed from", 0, 1e9, 0),
      "The time at which the followed grain lies at the place that is given."),
  SHOT_SECONDS(
      new Spec("shot.seconds", "Seconds", 0, 600, 0),
      "How long the camera moves while the run is held."),
  SHOT_ZOOM(new Spec("shot.zoom", "Zoom", 1, 1000, 1), "How far the box is magnified."),
  MOVIE_ZOOM(new Spec("movie.zoom", "Zoom", 1, 1000, 1), "How far the box is magnified."),
  FPS(new Spec("movie.fps", "Frames a second", 1, 120, 30), "30 is smooth, and plays everywhere."),
  DURATION(new Spec("movie.duration", "Seconds", 0, 3600, 20), "How long the movie lasts."),
  MOVIE_HOLD(
      new Spec("movie.hold", "Hold at the end", 0, 3600, 0),
      "How many of those seconds rest on the last frame."),
  SPEED(
      new Spec("view.speed", "Speed", 1e-6, 1e6, 22),
      "Simulated time per second on screen. It never changes the result.");

  private final Spec spec;
  private final String help;

  ViewKey(Spec spec, String help) {
    this.spec = spec;
    this.help = help;
  }

  @Override
  public Spec spec() {
    return spec;
  }

  @Override
  public String help() {
    return help;
  }
}
