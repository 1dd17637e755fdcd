package pfclab.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class DecimalCommaTest {
  @Test
  void aCommaInOneNumberIsDecimalUnlessItMaySeparateThousands() {
    assertThat(Decimal.parse("0,250")).isEqualTo(0.25);
    assertThatThrownBy(() -> Decimal.parse("1,500"))
        .hasMessage("is ambiguous: write 1500 or 1.500");
  }

  @Test
  void aCommaInAListIsLikelyDecimalOnlyBesideOtherSeparators() {
    assertThat(DecimalComma.possibleIn("[64,32]")).contains("64,32");
    assertThat(DecimalComma.possibleIn("[0.5,2.5]")).isEmpty();
    assertThat(DecimalComma.likelyIn("[64,32]")).isEmpty();
    assertThat(DecimalComma.likelyIn("[0,25, 3]")).contains("0,25");
    assertThat(DecimalComma.spacedList("0,1; 0,2")).contains(List.of("0.1", "0.2"));
    assertThat(DecimalComma.spacedList("1,2")).isEmpty();
  }

  @Test
  void linesAreRecognised() {
    assertThat(DecimalComma.isAssignedIn("epsilon = 0,25")).isTrue();
    assertThat(DecimalComma.isAssignedIn("size = [0,25]")).isFalse();
    assertThat(DecimalComma.fillsColumn("phi\n0,1\n-0,2\n0,3\n")).isTrue();
    assertThat(DecimalComma.fillsColumn("0.1,0.2\n0.3,0.4\n0.5,0.6\n")).isFalse();
  }
}
