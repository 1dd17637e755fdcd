package pfclab.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pfclab.document.PixelSize;
import pfclab.scenario.InvalidValueException;

class PixelSizeTest {
  @Test
  void sizesAreReadAsTheyAreTyped() {
    assertThat(
            Stream.of("1920x1080", " 1920 × 1080 ", "1920X1080", "1920*1080", "1080P")
                .map(PixelSize::parse))
        .containsOnly(new PixelSize(1920, 1080));
    assertThat(PixelSize.parse("4K")).hasToString("3840x2160");
  }

  @Test
  void impossibleSizesAreRefused() {
    for (String typed :
        List.of("", "1920", "15x100", "100x16385", "-20x20", "20.5x20", "99999999999x20")) {
      assertThatThrownBy(() -> PixelSize.parse(typed), "%s", typed)
          .isInstanceOf(InvalidValueException.class);
    }
  }

  @Test
  void goingThroughAnotherHeightKeepsSixteenByNine() {
    PixelSize small = PixelSize.ofShape(16 / 9.0, 480);
    assertThat(small).isEqualTo(new PixelSize(854, 480));
    assertThat(PixelSize.ofShape(small.ratio(), 4320)).isEqualTo(new PixelSize(7680, 4320));
  }

  @Test
  void fittingKeepsTheShapeAndEveningRoundsUp() {
    assertThat(PixelSize.FULL_HD.fittedInto(480, 1000)).isEqualTo(new PixelSize(480, 270));
    assertThat(PixelSize.FULL_HD.fittedInto(1, 1)).isEqualTo(new PixelSize(16, 16));
    assertThat(new PixelSize(101, 50).madeEven()).isEqualTo(new PixelSize(102, 50));
  }
}
