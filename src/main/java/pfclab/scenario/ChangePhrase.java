package pfclab.scenario;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import pfclab.text.Decimal;

/** Reads a change as it is said: "ε to 0.35 over 200", with "at 100" if it is not for now. */
public final class ChangePhrase {
  public static final String EXAMPLE = "ε to 0.35 over 200";

  private static final Pattern WHOLE =
      Pattern.compile(
          "(.+?)\\h*(?:\\hto\\h|=|→|->)\\h*(\\S+)((?:\\h+(?:over|at)\\h+(?:t\\h*=\\h*)?\\S+)*)");
  private static final Pattern CLAUSE = Pattern.compile("(over|at)\\h+(?:t\\h*=\\h*)?(\\S+)");

  private ChangePhrase() {}

  /**
   * Reads one.
   *
   * @throws IllegalArgumentException with a reason that follows "The change"
   */
  public static Change parse(String typed, double now) {
    Matcher parts = WHOLE.matcher(typed.replaceAll("^\\h+|[\\h.]+$", "").toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      throw new IllegalArgumentException("must read like “" + EXAMPLE + "”");
    }
    Map<String, String> clauses = new HashMap<>();
    CLAUSE
        .matcher(parts.group(3))
        .results()
        .forEach(clause -> clauses.put(clause.group(1), clause.group(2)));
    Parameter parameter = parameterNamed(parts.group(1));
    return new Change(
        clauses.containsKey("at") ? number(clauses.get("at"), Quantity.AT) : now,
        Edit.Origin.SCRIPT,
        parameter,
        number(parts.group(2), parameter),
        number(clauses.getOrDefault("over", "0"), Quantity.OVER));
  }

  private static double number(String text, NumberKey key) {
    try {
      return key.check(Decimal.parse(text));
    } catch (NumberFormatException | InvalidValueException refused) {
      throw new IllegalArgumentException(
          "has " + text + " for " + key.key() + ", which must be " + key.allowed(), refused);
    }
  }

  private static Parameter parameterNamed(String typed) {
    String name =
        typed
            .replaceAll("[εϵ]|\\beps\\b", "epsilon")
            .replace("τ", "tau")
            .replaceAll("[\\h_]+", " ");
    List<Parameter> all = Parameter.steerable();
    return all.stream()
        .filter(
            parameter ->
                parameter.key().replace('_', ' ').replace("thermal ", "").equals(name)
                    || parameter
                        .label()
                        .toLowerCase(Locale.ROOT)
                        .replace("ε", "epsilon")
                        .matches(Pattern.quote(name) + "( .*)?"))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "must name one of "
                        + all.stream().map(Parameter::key).collect(Collectors.joining(", "))));
  }
}
