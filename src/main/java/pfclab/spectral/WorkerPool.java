package pfclab.spectral;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Shares pieces of work between the caller and a few helper threads, for one caller at a time.
 *
 * <p>A step has three rounds of some 100 µs each, which is about what it costs to wake a thread. So
 * helpers spin briefly before they sleep, and the caller takes whatever they have not begun. They
 * end by themselves when idle, so a pool needs no closing.
 */
final class WorkerPool {
  /** Does one piece. No two threads have the same {@code worker} number at once. */
  @FunctionalInterface
  interface Work {
    void run(int worker, int piece);
  }

  private static final int SPINS = 4000;
  private static final int SPINS_PER_YIELD = 32;
  private static final long IDLE_NANOS = 500_000_000;

  private final int size;
  private final AtomicReferenceArray<@Nullable Thread> helpers;

  /** For each member, the round's number in the high half, and its pieces taken in the low. */
  private final AtomicLongArray claims;

  private final AtomicInteger unfinished = new AtomicInteger();
  private volatile int rounds;
  private volatile @Nullable Round round;

  WorkerPool(int size) {
    this.size = size;
    helpers = new AtomicReferenceArray<>(size);
    claims = new AtomicLongArray(size);
  }

  /** Where one of so many even shares of {@code total} begins. */
  static int startOf(int share, int shares, int total) {
    return (int) ((long) share * total / shares);
  }

  int size() {
    return size;
  }

  void share(int pieces, Work work) {
    if (size == 1 || pieces == 1) {
      for (int piece = 0; piece < pieces; piece++) {
        work.run(0, piece);
      }
      return;
    }
    Round next = new Round(rounds + 1, pieces, work);
    for (int worker = 0; worker < size; worker++) {
      claims.set(worker, (long) next.number << Integer.SIZE);
    }
    unfinished.set(pieces);
    round = next;
    rounds = next.number;
    for (int worker = 1; worker < size; worker++) {
      wake(worker);
    }
    next.join(0);
    for (int spins = 0; unfinished.get() > 0; spins++) {
      if (spins < SPINS) {
        spin(spins);
      } else {
        LockSupport.parkNanos(this, 20_000);
      }
    }
    round = null;
    if (next.failure instanceof Error error) {
      throw error;
    }
    if (next.failure instanceof RuntimeException fault) {
      throw fault;
    }
  }

  /** Now and then it offers its core, which the JIT or a movie's encoder may be waiting for. */
  @SuppressWarnings("ThreadPriorityCheck")
  private static void spin(int count) {
    if (count % SPINS_PER_YIELD == SPINS_PER_YIELD - 1) {
      Thread.yield();
    } else {
      Thread.onSpinWait();
    }
  }

  private void wake(int worker) {
    Thread helper = helpers.get(worker);
    if (helper == null) {
      helper = new Thread(() -> help(worker), "pfclab-transform");
      helper.setDaemon(true);
      helpers.set(worker, helper);
      helper.start();
    }
    LockSupport.unpark(helper);
  }

  private void help(int worker) {
    int seen = 0;
    // A leftover permit can end one sleep early, so it takes several with no work to retire.
    for (int idle = 0; idle < SPINS + 3; idle++) {
      if (rounds != seen) {
        // A round that it was too late for is still a reason to stay.
        seen = rounds;
        idle = 0;
        Round present = round;
        if (present != null) {
          present.join(worker);
        }
      } else if (idle < SPINS) {
        spin(idle);
      } else {
        LockSupport.parkNanos(this, IDLE_NANOS);
      }
    }
    helpers.set(worker, null);
  }

  /**
   * Each member starts on its own stretch of pieces, which are then still in its cache next time.
   */
  private final class Round {
    private final int number;
    private final int pieces;
    private final Work work;

    private volatile @Nullable Throwable failure;

    Round(int number, int pieces, Work work) {
      this.number = number;
      this.pieces = pieces;
      this.work = work;
    }

    void join(int worker) {
      int done = 0;
      for (int turn = 0; turn < size; turn++) {
        int owner = (worker + turn) % size;
        for (int piece = claim(owner); piece >= 0; piece = claim(owner), done++) {
          attempt(worker, piece);
        }
      }
      unfinished.addAndGet(-done);
    }

    /** The next piece of a member's stretch, or −1 if none is left or the round is over. */
    private int claim(int owner) {
      while (true) {
        long seen = claims.get(owner);
        int piece = startOf(owner, size, pieces) + (int) seen;
        if (seen >> Integer.SIZE != number || piece >= startOf(owner + 1, size, pieces)) {
          return -1;
        }
        if (claims.compareAndSet(owner, seen, seen + 1)) {
          return piece;
        }
      }
    }

    private void attempt(int worker, int piece) {
      try {
        work.run(worker, piece);
      } catch (RuntimeException | Error fault) {
        failure = fault;
      }
    }
  }
}
