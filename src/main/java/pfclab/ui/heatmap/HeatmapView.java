package pfclab.ui.heatmap;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.stage.Window;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pfclab.live.Frame;
import pfclab.live.RenderWorker;
import pfclab.render.TileLayout;
import pfclab.render.Viewport;
import pfclab.render.field.Legend;
import pfclab.scenario.Variant;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.Appearance;
import pfclab.ui.state.Display;
import pfclab.ui.state.Inspection;
import pfclab.ui.state.Seeds;
import pfclab.ui.state.Workspace;

/** Lays out the pictures of the runs or of the layers, as large as fits, with their legends. */
public final class HeatmapView extends Pane {
  private final Display display;
  private final Appearance appearance;
  private final List<RunPicture> pictures;
  private final List<Label> captions = Stream.generate(Label::new).limit(Variant.MOST + 1).toList();
  private final List<LegendView> legends = List.of(new LegendView(), new LegendView());
  private final Button fit;
  private int panes = 1;
  private boolean compared;
  private long captionLines;

  public HeatmapView(Display display, Seeds seeds, Inspection inspection, Appearance appearance) {
    this.display = display;
    this.appearance = appearance;
    pictures =
        IntStream.rangeClosed(0, Variant.MOST)
            .mapToObj(run -> new RunPicture(run, display, seeds, inspection, appearance))
            .toList();
    for (int run = 0; run < pictures.size(); run++) {
      pictures.get(run).setId(run == 0 ? "heatmap" : "heatmap-" + run);
      captions.get(run).setId("run-caption-" + run);
      captions.get(run).getStyleClass().add("run-caption");
    }
    fit = Widgets.button("", "fit", "Shows the whole box again.", display::showWholeBox);
    fit.setGraphic(new FontIcon(Feather.MINIMIZE));
    fit.textProperty()
        .bind(display.view().map(view -> Math.round(100 * view.camera().zoom()) + "%  Fit"));
    fit.visibleProperty()
        .bind(Widgets.both(display.isZoomed(), appearance.isIn(Workspace.PRESENTING).not()));
    getChildren().addAll(pictures);
    getChildren().addAll(captions);
    getChildren().addAll(legends);
    getChildren().add(fit);
    setMinSize(0, 0);
    setPrefSize(0, 0);
    display.run().frame().subscribe(frame -> frame.ifPresent(this::show));
    appearance.style().subscribe(style -> requestLayout());
    sceneProperty()
        .flatMap(Scene::windowProperty)
        .flatMap(Window::outputScaleXProperty)
        .subscribe(scale -> requestLayout());
  }

  public void focusPicture() {
    pictures.get(0).requestFocus();
  }

  private void show(Frame frame) {
    long lines =
        frame.pictures().stream().mapToLong(each -> each.caption().lines().count()).max().orElse(0);
    boolean moved =
        captionLines != lines
            || panes != frame.pictures().size()
            || compared == frame.status().curves().compared().isEmpty();
    compared = !frame.status().curves().compared().isEmpty();
    captionLines = lines;
    panes = frame.pictures().size();
    for (int run = 0; run < panes; run++) {
      Frame.Picture picture = frame.pictures().get(run);
      moved |= pictures.get(run).show(frame, picture, outputScale());
      captions.get(run).setText(picture.caption());
    }
    if (moved) {
      requestLayout();
    }
    drawLegend(frame);
  }

  @Override
  protected void layoutChildren() {
    double em = appearance.em().get();
    double margin = 0.5 * em;
    double roomWidth = getWidth() - Legend.WIDTH_IN_EMS * em - 2.5 * margin;
    double roomHeight = getHeight() - margin;
    int caption = compared ? (int) ((0.4 + 1.2 * captionLines) * em) : 0;
    // Two layers each have a legend.
    int side = compared ? 0 : (int) (Legend.WIDTH_IN_EMS * em + margin);
    TileLayout shape =
        TileLayout.of(
            Math.max(1, panes),
            (int) margin,
            caption,
            side,
            roomWidth,
            roomHeight,
            (width, height) -> Viewport.whole(display.run().grid(), width, height));
    double cellWidth = (roomWidth + shape.gap() + side) / shape.columns() - shape.gap() - side;
    double cellHeight = (roomHeight + shape.gap()) / shape.rows() - shape.gap() - caption;
    RenderWorker.Room room =
        new RenderWorker.Room(
            (int) (cellWidth * outputScale()), (int) (cellHeight * outputScale()));
    if (!room.equals(display.room().get())) {
      display.room().set(room);
    }

    Projection each = pictures.get(0).projection();
    double width = shape.columns() * (each.width() + shape.gap() + side) - shape.gap() - side;
    double height = shape.rows() * (each.height() + caption + shape.gap()) - shape.gap();
    double left = snapPositionX(1.5 * margin + (roomWidth - width) / 2);
    double top = snapPositionY((roomHeight - height) / 2);
    for (int run = 0; run < pictures.size(); run++) {
      double x = snapPositionX(left + run % shape.columns() * (each.width() + shape.gap() + side));
      double y =
          snapPositionY(
              top + Math.floorDiv(run, shape.columns()) * (each.height() + caption + shape.gap()));
      pictures.get(run).setVisible(run < panes);
      pictures.get(run).resizeRelocate(x, y, each.width(), each.height());
      int color = appearance.style().getValue().ofRun(run).getRGB() & 0xFFFFFF;
      captions.get(run).setStyle(String.format(Locale.ROOT, "-fx-text-fill: #%06x", color));
      captions.get(run).setVisible(run < panes && compared);
      captions.get(run).resizeRelocate(x, y + each.height(), each.width(), caption);
    }
    for (int pane = 0; pane < legends.size(); pane++) {
      LegendView legend = legends.get(pane);
      boolean own = !compared && panes > 1;
      RunPicture picture = pictures.get(pane);
      double most = own && shape.rows() > 1 ? each.height() : roomHeight;
      legend.setVisible(pane < panes && (pane == 0 || own));
      legend.setWidth(Legend.WIDTH_IN_EMS * em);
      legend.setHeight(
          Math.max(
              0,
              Math.min(most, Math.max(own ? each.height() : height, (compared ? 24 : 22) * em))));
      legend.relocate(
          snapPositionX((own ? picture.getLayoutX() + each.width() : left + width) + margin),
          snapPositionY(
              (own ? picture.getLayoutY() + each.height() / 2 : roomHeight / 2)
                  - legend.getHeight() / 2));
    }
    fit.autosize();
    fit.relocate(
        left + width - fit.getWidth() - margin,
        top + margin + (display.run().grid().dimension() == 1 ? em : 0));
    display.run().frame().get().ifPresent(this::drawLegend);
  }

  private double outputScale() {
    return getScene() == null || getScene().getWindow() == null
        ? 1
        : getScene().getWindow().getOutputScaleX();
  }

  /** Compared runs share one legend. Of two layers, the first has the keys of the marks on both. */
  private void drawLegend(Frame frame) {
    List<Legend> own = frame.pictures().stream().map(Frame.Picture::legend).toList();
    List<Legend> shown = compared ? own.stream().reduce(Legend::sharedWith).stream().toList() : own;
    for (int pane = 0; pane < Math.min(shown.size(), legends.size()); pane++) {
      legends
          .get(pane)
          .show(
              pane == 0 ? shown.get(0) : shown.get(pane).withoutMarksOf(shown.get(0)),
              appearance.isIn(Workspace.PRESENTING).getValue(),
              appearance.style().getValue());
    }
  }
}
