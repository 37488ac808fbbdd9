package org.splitbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
  @Test
  void theTimeLeftFollowsFinishedWorkAlone() {
    StringWriter shown = new StringWriter();
    AtomicLong now = new AtomicLong();
    try (ProgressBar bar = new ProgressBar(new PrintWriter(shown), now::get)) {
      bar.beginSeconds(600);
      now.set(TimeUnit.SECONDS.toNanos(240));
      bar.show();
      assertThat(shown.toString()).contains(" 0%", "10 min");

      now.set(TimeUnit.SECONDS.toNanos(300));
      bar.advance(300);
      now.set(TimeUnit.SECONDS.toNanos(400));
      bar.show();
      assertThat(shown.toString()).contains(" 50%", " 5 min");
    }
  }
}
