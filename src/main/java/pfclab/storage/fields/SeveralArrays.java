package pfclab.storage.fields;

import java.nio.file.Path;
import java.util.List;

/** A file has more than one array that could be the field, so the user must choose. */
public final class SeveralArrays extends Exception {
  private static final long serialVersionUID = 1;

  private final String[] names;

  SeveralArrays(Path file, List<StoredArray> arrays) {
    super(file + ": holds several arrays that could be the field: " + FieldReader.describe(arrays));
    names = arrays.stream().map(StoredArray::name).toArray(String[]::new);
  }

  public List<String> names() {
    return List.of(names);
  }

  /** The message, with how to choose by this option or key. */
  public String advising(String option) {
    return getMessage() + ". Give " + option + " the name of one, or its number, counted from 1";
  }
}
