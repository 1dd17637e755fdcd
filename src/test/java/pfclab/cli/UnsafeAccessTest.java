package pfclab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class UnsafeAccessTest {
  @Test
  void theSecondJavaAllowsUnsafeAndKeepsTheOtherOptionsAndTheArguments() throws Exception {
    Process java =
        UnsafeAccess.anotherJava(
                List.of(
                    "-Dsun.misc.unsafe.memory.access=deny",
                    "-Dgiven=two words",
                    "-XshowSettings:properties"),
                List.of("run", "no such lesson", "--out", "unused"))
            .redirectErrorStream(true)
            .start();
    assertThat(new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .contains("sun.misc.unsafe.memory.access = allow", "given = two words")
        .containsPattern("pfclab: .*no such lesson");
    assertThat(java.waitFor()).isEqualTo(Main.BAD_INPUT);
  }
}
