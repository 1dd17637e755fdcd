package pfclab.storage;

/** A key that a {@link Form} declares, by which {@link Values} gives its value. */
record Key<V>(String name, ValueType<V> type) {}
