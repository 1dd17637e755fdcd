package pfclab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import pfclab.Fixtures;
import pfclab.document.Layer;
import pfclab.simulation.MemoryBudget;
import pfclab.storage.runs.Source;

/** A grid that can be solved, and leaves no room to analyse it. */
class SmallMemoryWindowTest extends WindowFixture {
  @Override
  MemoryBudget budget() {
    return new MemoryBudget(64L << 20);
  }

  private String notice() {
    return model.notices().shown().get().map(shown -> shown.notice().text()).orElse("");
  }

  private void open(int side) throws Exception {
    robot.interact(
        () ->
            model.open(
                Source.of(Fixtures.untitled(Fixtures.liquid(Fixtures.square(side), Map.of())))));
    await(() -> model.run().grid().count(0) == side);
  }

  @Test
  void theAnalysisIsDeclinedWithItsReasonAndWorksAgainOnASmallerGrid() throws Exception {
    open(240);
    robot.interact(() -> model.display().changeView(view -> view.withLayer(Layer.DEFECTS)));
    await(() -> notice().startsWith("Only the density") && notice().contains("may use 64 MB"));
    assertThat(read(() -> model.display().view().get().layer())).isEqualTo(Layer.DENSITY);
    robot.clickOn("#tab-crystal");
    await(() -> notice().startsWith("The crystal is not charted"));
    assertThat(read(() -> model.pictures().stats().latest().get().present())).isEmpty();

    open(32);
    robot.clickOn("#tab-crystal");
    robot.interact(() -> model.display().changeView(view -> view.withLayer(Layer.DEFECTS)));
    await(
        () ->
            model.run().frame().get().orElseThrow().view().layer() == Layer.DEFECTS
                && !model.pictures().stats().latest().get().present().isEmpty());
  }
}
