package pfclab.storage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pfclab.scenario.Change;
import pfclab.scenario.Edit;
import pfclab.scenario.Parameter;
import pfclab.scenario.Quantity;
import pfclab.scenario.SchemeChange;
import pfclab.scenario.SchemeName;

/** A [[change]]: new values of steerable parameters, or another scheme. */
record ChangeSection(double at, Optional<SchemeName> scheme, Optional<Change> change) {
  static final Form<ChangeSection> FORM = Form.repeated("change");

  private static final Key<Double> AT = FORM.number(Quantity.AT, ChangeSection::at);
  private static final Key<Double> OVER =
      FORM.optional("over", ValueType.number(Quantity.OVER), own -> own.change.map(Change::over));
  private static final Key<SchemeName> SCHEME =
      FORM.optional("scheme", ValueType.choice(SchemeName.values()), ChangeSection::scheme);
  private static final Map<Parameter, Key<Double>> PARAMETERS =
      FORM.parameters(
          Parameter.steerable(),
          ValueType::givenNumber,
          own ->
              own.change
                  .filter(each -> !each.ofTheBox())
                  .map(each -> Map.of(each.parameter(), each.value()))
                  .orElse(Map.of()));
  static final Key<Double> BOX_MEAN =
      FORM.optional(
          "box_mean",
          ValueType.givenNumber(Parameter.MEAN),
          own -> own.change.filter(Change::ofTheBox).map(Change::value));
  private static final Key<Boolean> CONTINUES =
      FORM.flag("continues", own -> own.change.filter(Change::continues).isPresent());

  static ChangeSection of(Change change) {
    return new ChangeSection(change.at(), Optional.empty(), Optional.of(change));
  }

  static ChangeSection of(SchemeChange change) {
    return new ChangeSection(change.at(), Optional.of(change.scheme()), Optional.empty());
  }

  /** One section may make several edits. */
  static List<Edit> read(Values values) {
    double at = values.get(AT);
    double over = values.get(OVER);
    Map<Parameter, Double> targets = values.of(PARAMETERS);
    if (targets.containsKey(Parameter.MEAN)) {
      values.refuse(BOX_MEAN, "cannot be given together with mean");
    }
    values.find(BOX_MEAN).ifPresent(mean -> targets.put(Parameter.MEAN, mean));

    List<Edit> edits = new ArrayList<>();
    values
        .find(SCHEME)
        .ifPresent(name -> edits.add(new SchemeChange(at, Edit.Origin.SCRIPT, name)));
    targets.forEach(
        (parameter, value) -> {
          boolean ofTheBox = parameter == Parameter.MEAN && values.has(BOX_MEAN);
          edits.add(
              new Change(
                  at, Edit.Origin.SCRIPT, parameter, value, over, values.get(CONTINUES), ofTheBox));
        });
    if (edits.isEmpty()) {
      List<String> keys = Parameter.steerable().stream().map(Parameter::key).toList();
      throw values
          .section()
          .invalid("a change must set one of: " + String.join(", ", keys) + ", scheme");
    }
    return edits;
  }
}
