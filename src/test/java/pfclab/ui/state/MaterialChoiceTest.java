package pfclab.ui.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.junit.jupiter.api.Test;
import pfclab.Fixtures;
import pfclab.Slow;
import pfclab.document.Comparison;
import pfclab.model.Material;
import pfclab.scenario.Bicrystal;
import pfclab.scenario.MaterialChoice;
import pfclab.scenario.Parameter;
import pfclab.scenario.Resolution;
import pfclab.scenario.Scenario;
import pfclab.scenario.SchemeName;
import pfclab.scenario.Variant;
import pfclab.storage.Presets;

class MaterialChoiceTest {
  private static String noticeIn(NoWindow window) {
    return window.model.notices().shown().get().orElseThrow().notice().text();
  }

  @Test
  void choosingAMaterialSaysWhatItSetAndOneUndoTakesItBack() {
    Scenario before = Fixtures.seeded(Map.of(Parameter.MEAN, -0.285)).withScheme(SchemeName.CNCS);
    try (NoWindow window = new NoWindow(Fixtures.untitled(before))) {
      window.settle();
      window.model.controls().choose(Material.SQUARE);
      Scenario after = window.settle().status().scenario();
      assertThat(after.material()).isEqualTo(Material.SQUARE);
      assertThat(after.timeline()).isEqualTo(before.timeline());
      assertThat(window.model.controls().value(Parameter.MEAN).get()).isEqualTo(-0.335);
      assertThat(noticeIn(window)).contains("ε = 0.3", "−0.335", "40 × 40 points", "CNCS");
      window.solver.undo();
      assertThat(window.settle().status().scenario()).isEqualTo(before);
    }
  }

  @Test
  void aMaterialThatAComparedRunCannotTakeIsRefusedWithTheReason() {
    Variant cncs = new Variant(Optional.of(SchemeName.CNCS), OptionalLong.empty(), false, Map.of());
    try (NoWindow window = new NoWindow(NoWindow.LESSON.withVariants(List.of(cncs)))) {
      window.settle();
      window.model.controls().choose(Material.SQUARE);
      assertThat(window.settle().status().scenario().material()).isEqualTo(Material.PAPER);
      assertThat(noticeIn(window)).contains("was not changed", "cncs");
    }
  }

  @Test
  void comparingAMaterialWarnsOfAGridAndOfSeedsThatDoNotSuitIt() {
    Variant quasicrystal =
        new Variant(
            Optional.of(Material.TWELVEFOLD),
            Optional.empty(),
            OptionalLong.empty(),
            false,
            Map.of(),
            Set.of());
    try (NoWindow window = new NoWindow()) {
      window.settle();
      window.model.compareWith(Comparison.unnamed(List.of(quasicrystal)));
      assertThat(noticeIn(window)).contains("too coarse for the material twelvefold", "60 across");
    }
  }

  @Test
  @Slow
  void everyLessonCanTakeEveryMaterialAndKeepsItsSeedsAndZones() {
    for (String name : Presets.NAMES) {
      Scenario lesson = Fixtures.preset(name).scenario();
      for (Material material : Material.values()) {
        Scenario next = Bicrystal.fitted(MaterialChoice.of(lesson, material));
        assertThat(next.timeline().placed()).as(name).hasSameSizeAs(lesson.timeline().placed());
        assertThat(Resolution.of(material, next.grid()).isTooCoarse()).as(name).isFalse();
      }
    }
  }
}
