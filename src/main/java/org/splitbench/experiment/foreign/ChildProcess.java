package org.splitbench.experiment.foreign;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.google.common.base.Splitter;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A child process that, with all its descendants, ends at its time limit, when it is closed, or
 * when this process ends, however that happens. Descendants do not outlive the child either.
 *
 * <p>A killed JVM runs no code, so a shell beside the child does the killing. It waits for the end
 * of a pipe that only we hold.
 */
public final class ChildProcess implements AutoCloseable {
  private static final Path SHELL = Path.of("/bin/sh");

  /**
   * A descendant is known by its parent, its session, or a mark in the environment that it has
   * inherited. Each is stopped when it is found, so that none can fork out of reach.
   */
  private static final String WATCHER =
      """
      trap '' HUP INT TERM
      PATH=$PATH:/usr/bin:/bin
      read -r child
      read -r _
      all=$child
      known=${child:-none}
      [ -z "$child" ] || kill -s STOP "$child"
      while :; do
        before=$known
        for file in $(grep -lsF "$1" /proc/[0-9]*/environ
            grep -lsE "[)] . ([0-9]+ [0-9]+ )?($known) " /proc/[0-9]*/stat); do
          pid=${file#/proc/}
          pid=${pid%/*}
          case "|$known|" in *"|$pid|"*) continue ;; esac
          kill -s STOP "$pid"
          known="$known|$pid"
          all="$all $pid"
        done
        [ "$known" != "$before" ] || break
      done
      [ -z "$all" ] || kill -s KILL $all
      """;

  private final Process process;
  private final @Nullable Process watcher;
  private final Thread atExit = new Thread(this::kill);
  private final CompletableFuture<Boolean> inTime;
  private boolean killed;

  private ChildProcess(Process process, @Nullable Process watcher, double seconds) {
    this.process = process;
    this.watcher = watcher;
    Runtime.getRuntime().addShutdownHook(atExit);
    inTime =
        process
            .onExit()
            .thenApply(ended -> true)
            .completeOnTimeout(false, (long) (seconds * 1000), TimeUnit.MILLISECONDS)
            .whenCompleteAsync((ended, fault) -> kill(), work -> new Thread(work).start());
  }

  /** Takes the builder over. The seconds may be infinite. */
  public static ChildProcess start(ProcessBuilder builder, double seconds) throws IOException {
    if (!Files.isExecutable(SHELL)) {
      return new ChildProcess(builder.start(), null, seconds);
    }
    // Java would search our own PATH, and not the child's.
    List<String> command = new ArrayList<>(builder.command());
    String program = command.get(0);
    command.set(
        0,
        find(program, builder.environment(), builder.directory())
            .orElseThrow(() -> new NoSuchFileException(program)));
    String mark = "SPLITBENCH_CHILD_" + UUID.randomUUID().toString().replace("-", "");
    Process watcher =
        new ProcessBuilder(inOwnSession(List.of(SHELL.toString(), "-c", WATCHER, "watch", mark)))
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    OutputStream pipe = watcher.getOutputStream();
    try {
      builder.environment().put(mark, "1");
      Process process = builder.command(inOwnSession(command)).start();
      pipe.write((process.pid() + "\n").getBytes(US_ASCII));
      pipe.flush();
      return new ChildProcess(process, watcher, seconds);
    } catch (IOException | RuntimeException e) {
      pipe.close();
      throw e;
    }
  }

  /** That also spares the watcher a signal that is sent to our whole process group. */
  private static List<String> inOwnSession(List<String> command) {
    return Stream.concat(find("setsid", System.getenv(), null).stream(), command.stream()).toList();
  }

  /** Where there is no shell, only starting it tells. */
  static boolean finds(String program) {
    return !Files.isExecutable(SHELL) || find(program, System.getenv(), null).isPresent();
  }

  private static Optional<String> find(
      String program, Map<String, String> environment, @Nullable File directory) {
    String search = environment.getOrDefault("PATH", "/usr/bin:/bin");
    Path here = directory == null ? Path.of("") : directory.toPath();
    return Splitter.on(':')
        .splitToStream(program.contains("/") ? "" : search)
        .map(folder -> here.resolve(folder).resolve(program))
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .map(file -> file.toAbsolutePath().toString())
        .findFirst();
  }

  /** For its streams and its exit status. */
  public Process process() {
    return process;
  }

  /** Waits until it and its descendants have ended. False if the time ran out. */
  public boolean await() throws InterruptedException {
    process.waitFor();
    return inTime.join();
  }

  private synchronized void kill() {
    if (killed) {
      return;
    }
    killed = true;
    // For systems without /proc, where the watcher finds only the child.
    List<ProcessHandle> descendants =
        process.isAlive() ? process.descendants().toList() : List.of();
    if (watcher != null) {
      try {
        watcher.getOutputStream().close();
      } catch (IOException e) {
        watcher.destroyForcibly();
      }
      watcher.onExit().join();
    }
    // Through its handle, which leaves what it has written readable.
    process.toHandle().destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
  }

  @Override
  public void close() {
    kill();
    try {
      Runtime.getRuntime().removeShutdownHook(atExit);
    } catch (IllegalStateException e) {
      // The JVM is ending, and the hook has nothing left to do.
    }
  }
}
