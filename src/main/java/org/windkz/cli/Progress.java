package org.windkz.cli;

import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar for long work, shown only where a person is watching. */
final class Progress implements AutoCloseable {
  private static final int LONG_WORK = 5000;
  private static final int WIDTH = 78;

  private final Terminal terminal;
  private final @Nullable ProgressBar bar;

  Progress(Terminal terminal, String task, int steps) {
    this.terminal = terminal;
    bar =
        !terminal.interactive() || steps < LONG_WORK
            ? null
            : new ProgressBarBuilder()
                .setTaskName(task)
                .setInitialMax(steps)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(200)
                .setConsumer(
                    new DelegatingProgressBarConsumer(
                        line -> terminal.err().append('\r').append(line).flush(), WIDTH))
                .build();
  }

  void step() {
    if (bar != null) {
      bar.step();
    }
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      terminal.err().println();
      terminal.err().flush();
    }
  }
}
