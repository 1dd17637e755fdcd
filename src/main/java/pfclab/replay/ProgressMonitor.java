package pfclab.replay;

import java.util.function.BooleanSupplier;

/** Follows an export, and can stop it. Any of the export's threads may call it. */
public interface ProgressMonitor {
  /** The parts of an export, each of which runs from 0 to 1. */
  enum Stage {
    SOLVING("Solving"),
    PREPARING("Solving before filming"),
    FILMING("Filming");

    private final String label;

    Stage(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  void advanced(Stage stage, double fraction);

  /** Once true, the export ends in a {@code CancellationException} and leaves no file. */
  boolean isCancelled();

  static ProgressMonitor silent(BooleanSupplier cancelled) {
    return new ProgressMonitor() {
      @Override
      public void advanced(Stage stage, double fraction) {}

      @Override
      public boolean isCancelled() {
        return cancelled.getAsBoolean();
      }
    };
  }
}
