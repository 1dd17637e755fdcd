package pfclab.model;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Remembers the results of a pure function, and forgets them all when it is full. It holds no lock
 * while it computes, so a slow result never holds up another thread's quick one.
 */
final class Memo<K, V> {
  private final int capacity;
  private final Function<K, V> function;
  private final Map<K, V> known = new ConcurrentHashMap<>();

  Memo(int capacity, Function<K, V> function) {
    this.capacity = capacity;
    this.function = function;
  }

  V get(K key) {
    V value = known.get(key);
    if (value == null) {
      if (known.size() >= capacity) {
        known.clear();
      }
      value = function.apply(key);
      known.put(key, value);
    }
    return value;
  }
}
