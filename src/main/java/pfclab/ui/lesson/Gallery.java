package pfclab.ui.lesson;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.DoubleBinding;
import javafx.beans.binding.NumberBinding;
import javafx.beans.value.ObservableNumberValue;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.GridPane;
import org.controlsfx.control.PopOver;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pfclab.document.Document;
import pfclab.storage.Presets;
import pfclab.storage.Resources;
import pfclab.ui.controls.Flyout;
import pfclab.ui.controls.Widgets;
import pfclab.ui.files.FileActions;
import pfclab.ui.state.Appearance;
import pfclab.ui.state.ShownRun;

/** The presets, each with its picture. */
public final class Gallery {
  private static final int COLUMNS = 5;

  /** The room that the whole gallery takes, in ems. */
  private static final double EMS_WIDE = 78;

  private static final double EMS_HIGH = 42;

  private Gallery() {}

  /** A button that names the open scenario, and opens the gallery. */
  public static Button button(ShownRun run, Appearance appearance, FileActions files) {
    Button button =
        Widgets.described(
            new Button("", new FontIcon(Feather.GRID)),
            "presets",
            "Lessons",
            "Opens one of the scenarios that come with the program.");
    button.setMnemonicParsing(false);
    ObservableValue<String> title = run.document().map(Document::title);
    button
        .textProperty()
        .bind(title.map(text -> text.isBlank() ? "Untitled" : text.replaceAll("\\s+", " ")));
    List<Document> presets = new ArrayList<>();
    Flyout gallery =
        new Flyout(
            button,
            PopOver.ArrowLocation.TOP_LEFT,
            flyout -> tiles(presets, fitting(appearance.em(), button.getScene()), flyout, files));
    button.setOnAction(
        event -> {
          if (presets.isEmpty()) {
            files.readPresets(
                read -> {
                  if (presets.isEmpty()) {
                    presets.addAll(read);
                    gallery.toggle();
                  }
                });
          } else {
            gallery.toggle();
          }
        });
    return button;
  }

  /** The text size, reduced if it would push the last tiles off the screen. */
  private static DoubleBinding fitting(ObservableNumberValue em, Scene scene) {
    NumberBinding room =
        Bindings.min(
            scene.widthProperty().divide(EMS_WIDE), scene.heightProperty().divide(EMS_HIGH));
    return Bindings.createDoubleBinding(
        () -> Math.floor(Math.min(em.doubleValue(), room.doubleValue())), em, room);
  }

  private static Node tiles(
      List<Document> presets, DoubleBinding em, Flyout flyout, FileActions files) {
    GridPane tiles = Widgets.styled(new GridPane(), "pop-content");
    tiles.setId("gallery");
    tiles.styleProperty().bind(em.map(size -> "-fx-font-size: " + size + "px"));
    for (int i = 0; i < presets.size(); i++) {
      Document preset = presets.get(i);
      Runnable open =
          () -> {
            flyout.toggle();
            files.openPreset(preset);
          };
      tiles.add(tile(Presets.NAMES.get(i), preset, em, open), i % COLUMNS, i / COLUMNS);
    }
    return tiles;
  }

  private static Button tile(String name, Document preset, DoubleBinding em, Runnable open) {
    ImageView picture =
        new ImageView(
            new Image(Resources.url("assets/thumbnails/" + name + ".png").toExternalForm(), true));
    picture.fitWidthProperty().bind(em.multiply(13));
    picture.fitHeightProperty().bind(em.multiply(13 * 10 / 16.0));
    String help = preset.notes().lines().findFirst().orElse(preset.title());
    Button tile = Widgets.button(preset.title(), "preset-" + name, help, open);
    tile.setGraphic(picture);
    tile.setContentDisplay(ContentDisplay.TOP);
    return Widgets.styled(tile, Styles.FLAT, "tile");
  }
}
