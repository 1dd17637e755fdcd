package pfclab.cli;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Gets JavaFX the use of {@code sun.misc.Unsafe}, without which it draws a blank window.
 *
 * <p>No JavaFX that runs on Java 17 does without that class. Java 24 warns of its use, and later
 * versions plan to refuse it unless an option allows it. The launchers and the installers give that
 * option. A jar's manifest cannot, so after {@code java -jar} the window opens in a second Java.
 */
final class UnsafeAccess {
  /** Java 17 accepts this form of {@code --sun-misc-unsafe-memory-access=allow} too. */
  static final String ALLOW = "-Dsun.misc.unsafe.memory.access=allow";

  private static final int FIRST_JAVA_THAT_CAN_REFUSE = 23;

  private UnsafeAccess() {}

  /** Whether this Java refuses the call with which JavaFX starts to draw a shape. */
  static boolean isRefused() {
    if (Runtime.version().feature() < FIRST_JAVA_THAT_CAN_REFUSE) {
      return false;
    }
    try {
      Class<?> unsafe = Class.forName("sun.misc.Unsafe");
      forgoTheWarning(unsafe);
      Field instance = unsafe.getDeclaredField("theUnsafe");
      instance.setAccessible(true);
      unsafe.getMethod("allocateMemory", long.class).invoke(instance.get(null), 0L);
      return false;
    } catch (ReflectiveOperationException refusedOrRemoved) {
      return true;
    }
  }

  /** Whether this Java was started with the option, so that starting another would not help. */
  static boolean wasAskedFor() {
    List<String> options = optionsOfThisJava();
    return !options.isEmpty() && options.get(options.size() - 1).equals(ALLOW);
  }

  /** Runs the program in a second Java that allows Unsafe, and returns its exit code. */
  static int runInAnotherJava(List<String> arguments) throws IOException, InterruptedException {
    Process child = anotherJava(optionsOfThisJava(), arguments).inheritIO().start();
    Runtime.getRuntime().addShutdownHook(new Thread(child::destroy));
    return child.waitFor();
  }

  static ProcessBuilder anotherJava(List<String> options, List<String> arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(options);
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    // Of two values for one option the last counts, so ours follows those that were given.
    command.addAll(List.of("--enable-native-access=ALL-UNNAMED", ALLOW, Main.class.getName()));
    command.addAll(arguments);
    ProcessBuilder java = new ProcessBuilder(command);
    // The options already include what these variables hold.
    java.environment()
        .keySet()
        .removeAll(List.of("JDK_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS"));
    return java;
  }

  private static List<String> optionsOfThisJava() {
    return ManagementFactory.getRuntimeMXBean().getInputArguments();
  }

  /** Java 24 and 25 would put four lines on the terminal, about which a user can do nothing. */
  private static void forgoTheWarning(Class<?> unsafe) {
    try {
      Field warned = unsafe.getDeclaredField("memoryAccessWarned");
      warned.setAccessible(true);
      warned.setBoolean(null, true);
    } catch (ReflectiveOperationException | RuntimeException otherJava) {
      // This Java has no such flag, and at worst prints its warning.
    }
  }
}
