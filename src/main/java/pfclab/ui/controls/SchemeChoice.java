package pfclab.ui.controls;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.VBox;
import pfclab.model.Material;
import pfclab.scenario.SchemeName;
import pfclab.text.Spelling;

/** A button for each scheme. One that does not suit the material is disabled, with the reason. */
public final class SchemeChoice {
  private SchemeChoice() {}

  public static Node of(
      String id,
      ObservableValue<Material> material,
      ObservableValue<SchemeName> chosen,
      Consumer<SchemeName> onChoice) {
    // A disabled button shows no tooltip, so the reason stands below the buttons.
    Label reason = Widgets.paragraph("", "hint");
    reason.textProperty().bind(material.map(SchemeChoice::reasonFor));
    return new VBox(
        Widgets.wideChoice(
            List.of(SchemeName.values()),
            scheme -> {
              ToggleButton button =
                  Widgets.option(scheme.name(), id + "-" + Spelling.of(scheme), scheme.help());
              button.disableProperty().bind(material.map(own -> !scheme.suits(own)));
              return button;
            },
            chosen,
            onChoice),
        reason);
  }

  private static String reasonFor(Material material) {
    return Stream.of(SchemeName.values())
        .filter(scheme -> !scheme.suits(material))
        .map(scheme -> scheme.name() + " is only for the paper's material.")
        .collect(Collectors.joining(" "));
  }
}
