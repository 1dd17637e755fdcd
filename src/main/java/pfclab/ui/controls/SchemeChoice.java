package pfclab.ui.controls;

import java.util.List;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import pfclab.scenario.SchemeName;
import pfclab.text.Spelling;

/** A button for each scheme. */
public final class SchemeChoice {
  private SchemeChoice() {}

  public static Node of(
      String id, ObservableValue<SchemeName> chosen, Consumer<SchemeName> onChoice) {
    return Widgets.wideChoice(
        List.of(SchemeName.values()),
        scheme -> Widgets.option(scheme.name(), id + "-" + Spelling.of(scheme), scheme.help()),
        chosen,
        onChoice);
  }
}
