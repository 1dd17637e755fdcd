package pfclab.scenario;

/** A value that no run can have. The message names the key, the value and what is allowed. */
public final class InvalidValueException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final String key;
  private final String value;
  private final String reason;

  /** The {@code reason} follows the value, and so starts with a verb: "must be even". */
  public InvalidValueException(String key, String value, String reason) {
    super(key + " = " + value + " " + reason);
    this.key = key;
    this.value = value;
    this.reason = reason;
  }

  public String key() {
    return key;
  }

  public String value() {
    return value;
  }

  public String reason() {
    return reason;
  }
}
