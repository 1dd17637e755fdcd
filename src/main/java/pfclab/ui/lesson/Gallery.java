package pfclab.ui.lesson;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.DoubleBinding;
import javafx.beans.property.DoubleProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.controlsfx.control.PopOver;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pfclab.document.Document;
import pfclab.storage.Presets;
import pfclab.storage.Resources;
import pfclab.storage.session.SavedLessons;
import pfclab.ui.controls.Flyout;
import pfclab.ui.controls.RevealingScrollPane;
import pfclab.ui.controls.Widgets;
import pfclab.ui.files.FileActions;
import pfclab.ui.state.Appearance;
import pfclab.ui.state.ShownRun;

/** The user's own lessons and the presets, by topic, each with its picture. */
public final class Gallery {

  private static final double TILE_EMS = 11;
  private static final double WIDEST_EMS = 88;

  /** No more tiles fit side by side in the gallery's width. */
  private static final int TILES_IN_A_ROW = 6;

  private Gallery() {}

  /** A button that names the open scenario, and opens the gallery. */
  public static Button button(ShownRun run, Appearance appearance, FileActions files) {
    Button button =
        Widgets.described(
            new Button("", new FontIcon(Feather.GRID)),
            "presets",
            "Lessons",
            "Opens a lesson: one that comes with the program, or one that you have saved.");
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
            flyout -> page(presets, appearance.em(), button.getScene(), flyout, files));
    button.setOnAction(
        event -> {
          files.lessons().refresh();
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

  private static Node page(
      List<Document> presets, DoubleProperty em, Scene scene, Flyout flyout, FileActions files) {
    FlowPane topics = Widgets.styled(new FlowPane(), "topics");
    ObservableList<SavedLessons.Entry> own = files.lessons().entries();
    FlowPane ownTiles = new FlowPane();
    ownTiles.setRowValignment(VPos.TOP);
    Runnable list =
        () ->
            ownTiles
                .getChildren()
                .setAll(
                    own.stream()
                        .map(
                            lesson ->
                                tile(
                                    nameOf(lesson, presets),
                                    "own-lesson",
                                    lesson.file().toString(),
                                    lesson.thumbnail().toUri().toString(),
                                    () -> {
                                      flyout.hide();
                                      files.openAsLesson(lesson.file());
                                    }))
                        .toList());
    own.subscribe(list);
    list.run();
    for (Presets.Topic topic : Presets.TOPICS) {
      GridPane tiles = new GridPane();
      for (String name : topic.presets()) {
        Document preset = presets.get(Presets.NAMES.indexOf(name));
        int place = tiles.getChildren().size();
        tiles.addRow(
            place / TILES_IN_A_ROW,
            tile(
                preset.title(),
                "preset-" + name,
                preset.notes().lines().findFirst().orElse(preset.title()),
                Resources.url("assets/thumbnails/" + name + ".png").toExternalForm(),
                () -> {
                  flyout.hide();
                  files.openPreset(preset);
                }));
      }
      topics.getChildren().add(new VBox(Widgets.label(topic.name(), "heading"), tiles));
    }
    VBox all =
        Widgets.styled(
            new VBox(
                classes(presets, flyout, files),
                Widgets.shownWhen(
                    new VBox(Widgets.label("Your lessons", "heading"), ownTiles),
                    Bindings.isNotEmpty(own)),
                topics),
            "pop-content");
    ScrollPane page = new RevealingScrollPane(all);
    page.setId("gallery");
    // Present has larger type, which would push the widest topic off the screen.
    DoubleBinding size =
        Bindings.createDoubleBinding(
            () -> Math.floor(Math.min(em.get(), scene.getWidth() / WIDEST_EMS)),
            em,
            scene.widthProperty());
    page.styleProperty().bind(size.map(pixels -> "-fx-font-size: " + pixels + "px"));
    page.prefViewportWidthProperty().bind(size.multiply(WIDEST_EMS - 10));
    page.prefViewportHeightProperty().bind(scene.heightProperty().multiply(0.84));
    return page;
  }

  private static Node classes(List<Document> presets, Flyout flyout, FileActions files) {
    HBox row = Widgets.styled(Widgets.row(Widgets.label("Present in turn", "heading")), "classes");
    for (Presets.Topic course : Presets.CLASSES) {
      List<Document> lessons =
          course.presets().stream().map(name -> presets.get(Presets.NAMES.indexOf(name))).toList();
      Button button =
          Widgets.button(
              course.name() + " (" + lessons.size() + " lessons)",
              "class-" + (Presets.CLASSES.indexOf(course) + 1),
              lessons.stream()
                  .map(Document::title)
                  .collect(Collectors.joining(", ", "Presents these in turn: ", ".")),
              () -> {
                flyout.hide();
                files.presentPresets(lessons);
              });
      button.setGraphic(new FontIcon(Feather.MONITOR));
      row.getChildren().add(button);
    }
    return row;
  }

  /** A saved run that has kept a preset's title is told from it by its file's name. */
  private static String nameOf(SavedLessons.Entry lesson, List<Document> presets) {
    return presets.stream().anyMatch(preset -> preset.title().equals(lesson.title()))
        ? String.valueOf(lesson.file().getFileName())
        : lesson.title();
  }

  private static Button tile(
      String title, String id, String help, String thumbnail, Runnable open) {
    Button tile = Widgets.button(title.replaceAll("\\s+", " "), id, help, open);
    ImageView picture = new ImageView(new Image(thumbnail, true));
    picture.fitWidthProperty().bind(tile.fontProperty().map(font -> TILE_EMS * font.getSize()));
    picture.fitHeightProperty().bind(picture.fitWidthProperty().multiply(10 / 16.0));
    tile.setMnemonicParsing(false);
    tile.setWrapText(true);
    GridPane.setValignment(tile, VPos.TOP);
    tile.setGraphic(picture);
    tile.setContentDisplay(ContentDisplay.TOP);
    return Widgets.styled(tile, Styles.FLAT, "tile");
  }
}
