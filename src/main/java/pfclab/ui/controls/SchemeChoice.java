package pfclab.ui.controls;

import java.util.List;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import pfclab.scenario.SchemeName;
import pfclab.text.Spelling;

/** A button for each scheme. */
public final class SchemeChoice {
  private SchemeChoice() {}

  public static Node of(
      String id, ObservableValue<SchemeName> chosen, Consumer<SchemeName> onChoice) {
    return Widgets.spread(
        Widgets.choice(
            List.of(SchemeName.values()),
            scheme ->
                Widgets.described(
                    new ToggleButton(scheme.name()),
                    id + "-" + Spelling.of(scheme),
                    scheme.name(),
                    scheme.help()),
            chosen,
            onChoice));
  }
}
