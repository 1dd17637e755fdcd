package pfclab.ui.state;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import pfclab.live.RunStatus;
import pfclab.scenario.Parameter;
import pfclab.scenario.Scenario;
import pfclab.scenario.SchemeName;

/**
 * Where the controls stand: as the solver last reported, or where the user has put them since.
 *
 * @param values the value of each steerable parameter
 */
public record Controls(boolean playing, SchemeName scheme, Map<Parameter, Double> values) {
  static Controls of(Scenario start) {
    return of(false, start.scheme(), each -> start.settings().values().getOrDefault(each, 0.0));
  }

  static Controls of(RunStatus status) {
    return of(status.playing(), status.scenario().schemeAt(status.time()), status::control);
  }

  private static Controls of(
      boolean playing, SchemeName scheme, Function<Parameter, Double> value) {
    return new Controls(
        playing,
        scheme,
        Parameter.steerable().stream().collect(Collectors.toUnmodifiableMap(each -> each, value)));
  }

  Controls withPlaying(boolean play) {
    return new Controls(play, scheme, values);
  }

  Controls with(Map<Parameter, Double> moved) {
    Map<Parameter, Double> all = new HashMap<>(values);
    all.putAll(moved);
    return new Controls(playing, scheme, Map.copyOf(all));
  }
}
