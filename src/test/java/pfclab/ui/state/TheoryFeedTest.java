package pfclab.ui.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import pfclab.model.Conditions;
import pfclab.model.Material;
import pfclab.model.PhaseMap;

class TheoryFeedTest implements Toolkit {
  private final BlockingQueue<Runnable> replies = new LinkedBlockingQueue<>();

  @Override
  public void execute(Runnable task) {
    replies.add(task);
  }

  @Override
  public void requestPulses() {
    throw new UnsupportedOperationException();
  }

  @Override
  public void showFolder(Path folder) {
    throw new UnsupportedOperationException();
  }

  private static Conditions at(double epsilon, double penalty) {
    return new Conditions(Material.SQUARE, 1, epsilon, penalty, 0.1);
  }

  @Test
  void aDragComputesOnlyItsFirstAndLastValuesAndThenFinishesTheMap() throws InterruptedException {
    try (TheoryFeed feed = new TheoryFeed(new Notices(this))) {
      Set<Conditions> computed = new LinkedHashSet<>();
      feed.known()
          .subscribe(
              known -> known.ifPresent(result -> computed.add(result.theory().conditions())));
      for (int step = 1; step <= 50; step++) {
        feed.want(Optional.of(at(step / 100.0, step / 50.0)));
      }
      while (feed.known()
          .get()
          .flatMap(TheoryFeed.Known::map)
          .filter(PhaseMap::isFinished)
          .isEmpty()) {
        replies.take().run();
      }
      assertThat(computed).containsExactly(at(0.01, 0.02), at(0.5, 1));
      assertThat(feed.known().get().flatMap(TheoryFeed.Known::map).orElseThrow().suits(at(0.5, 1)))
          .isTrue();
    }
  }
}
