package pfclab.ui.lesson;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import pfclab.document.Tool;
import pfclab.scenario.Parameter;
import pfclab.ui.seeds.ToolStrip;
import pfclab.ui.state.RunControls;
import pfclab.ui.state.Seeds;
import pfclab.ui.steering.ParameterSlider;

/** The sliders and the tools that a lesson puts at hand, in Present and for students. */
public final class LessonControls {
  private LessonControls() {}

  public static Node sliders(RunControls controls) {
    VBox column = new VBox();
    Map<Parameter, Node> built = new EnumMap<>(Parameter.class);
    controls
        .run()
        .document()
        .map(document -> document.lesson().setup().controls())
        .subscribe(
            named ->
                column
                    .getChildren()
                    .setAll(
                        named.stream()
                            .map(
                                parameter ->
                                    built.computeIfAbsent(
                                        parameter, own -> new ParameterSlider(controls, own)))
                            .toList()));
    return column;
  }

  /** Returns the usual tools, and then any others that the lesson asks for. */
  public static Node tools(List<Tool> usual, Seeds seeds) {
    StackPane holder = new StackPane();
    Map<List<Tool>, Node> built = new HashMap<>();
    seeds
        .run()
        .document()
        .map(
            document ->
                Stream.concat(usual.stream(), document.lesson().setup().tools().stream())
                    .distinct()
                    .toList())
        .subscribe(
            offered ->
                holder
                    .getChildren()
                    .setAll(built.computeIfAbsent(offered, own -> ToolStrip.inRows(own, seeds))));
    return holder;
  }
}
