package org.splitbench.experiment.foreign;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.splitbench.base.ForeignException;
import org.splitbench.base.ForeignException.Kind;
import org.splitbench.linalg.kernel.Team;

/**
 * A process that loads a script, and serves its runs one after another. Any fault of a method ends
 * it.
 */
final class Interpreter implements AutoCloseable {
  /** The seconds that one iteration of a run without a time limit may take. */
  static final double PATIENCE = 600;

  private static final double LONGEST_LOAD = 120;

  private static final long LONGEST_EXIT_SECONDS = 2;

  private static final int LONGEST_LOG = 1 << 20;
  private static final Timer WATCH = new Timer("splitbench-methods", true);

  /** What it holds for a problem's terms. */
  final Uses uses = new Uses();

  private final Script script;
  private final int threads = Team.threads();
  private final Path log;
  private final ChildProcess child;
  private final Channel channel;
  private final TimerTask watch;
  private List<String> description = List.of();
  private volatile long deadline = Long.MAX_VALUE;
  private volatile boolean late;

  Interpreter(Script script) {
    this.script = script;
    try {
      log = Files.createTempFile(script.host, "log", ".txt");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    child = start(script, threads, log);
    channel = new Channel(child.process().getInputStream(), child.process().getOutputStream());
    watch =
        new TimerTask() {
          @Override
          public void run() {
            endIfLate();
          }
        };
    WATCH.schedule(watch, 200, 200);
  }

  /** Waits until it has loaded the method. */
  Interpreter loaded() {
    if (description.isEmpty()) {
      allow(LONGEST_LOAD);
      try (OutputStream printed = Files.newOutputStream(log, StandardOpenOption.APPEND)) {
        channel.awaitGreeting(printed);
      } catch (IOException e) {
        throw lost(e);
      }
      description = List.of(receive().arrays().get(0).text().split("\n", -1));
      rest();
    }
    return this;
  }

  private static ChildProcess start(Script script, int threads, Path log) {
    Language language = script.language;
    try {
      if (ChildProcess.finds(language.program())) {
        ProcessBuilder builder =
            script.command(threads).redirectError(ProcessBuilder.Redirect.appendTo(log.toFile()));
        return ChildProcess.start(builder, Double.POSITIVE_INFINITY);
      }
    } catch (IOException e) {
      // It is named below.
    }
    throw new ForeignException(
        Kind.FAULT,
        "%s needs the interpreter '%s', which cannot be started; install it, or name another in %s"
            .formatted(script.shown, language.program(), language.variable),
        "");
  }

  /** Its lines, as the host's describe gives them. */
  List<String> description() {
    return description;
  }

  /**
   * A BLAS takes its limit on threads when it is loaded, and the calling thread's may be another.
   */
  boolean canServe() {
    return child.process().isAlive() && threads == Team.threads();
  }

  /** It is ended unless {@link #rest} is called within so many seconds. */
  void allow(double seconds) {
    deadline = System.nanoTime() + (long) (Math.min(seconds, 1e9) * 1e9);
  }

  void rest() {
    deadline = Long.MAX_VALUE;
  }

  private void endIfLate() {
    long due = deadline;
    if (due != Long.MAX_VALUE && System.nanoTime() - due > 0) {
      // The polite signal first, at which Python writes where it is.
      if (late) {
        child.close();
      } else {
        late = true;
        child.process().toHandle().destroy();
      }
    }
  }

  void send(Channel.Kind kind, List<Channel.Array> arrays) {
    try {
      channel.send(kind, arrays);
    } catch (IOException e) {
      throw lost(e);
    }
  }

  /** Throws what the method has thrown. */
  Channel.Message receive() {
    try {
      Channel.Message message = channel.receive();
      if (message.kind() == Channel.Kind.ERROR || message.kind() == Channel.Kind.REFUSAL) {
        String text = message.arrays().get(0).text().strip().replaceAll("\\s+", " ");
        close();
        throw new ForeignException(
            message.kind() == Channel.Kind.ERROR ? Kind.FAULT : Kind.REFUSAL, text, takeLog());
      }
      return message;
    } catch (IOException e) {
      throw lost(e);
    }
  }

  private ForeignException lost(IOException cause) {
    boolean ended = endsWithin(1);
    close();
    String printed = takeLog();
    Matcher frame =
        Pattern.compile(
                "most recent call first[\\s\\S]*?File \"("
                    + Pattern.quote(folderOf(script.shown))
                    + "[^\"]*)\", line (\\d+)")
            .matcher(printed);
    String place = frame.find() ? frame.group(1) + ":" + frame.group(2) : script.shown;
    if (late) {
      return new ForeignException(
          Kind.OUT_OF_TIME,
          "%s: it did not %s in the time allowed, and was killed"
              .formatted(place, script.role == Script.Defines.METHOD ? "yield" : "return"),
          printed);
    }
    int status = ended ? child.process().exitValue() : 0;
    String how =
        !ended
            ? "has broken off (" + cause.getMessage() + ")"
            : status > 128
                ? "has crashed, with signal " + (status - 128)
                : "has ended with status " + status;
    String last =
        printed.contains("most recent call first")
            ? ""
            : printed.strip().replaceAll("(?s).*\n", "");
    return new ForeignException(
        Kind.FAULT,
        place
            + ": the interpreter "
            + how
            + (last.isEmpty()
                ? ""
                : "; its last words: " + last.substring(0, Math.min(200, last.length()))),
        printed);
  }

  private boolean endsWithin(long seconds) {
    return child
        .process()
        .onExit()
        .thenApply(process -> true)
        .completeOnTimeout(false, seconds, TimeUnit.SECONDS)
        .join();
  }

  private static String folderOf(String file) {
    return String.valueOf(Path.of(file).getParent());
  }

  /** What it has printed since the last call; of more than a megabyte, the end. */
  String takeLog() {
    try (RandomAccessFile file = new RandomAccessFile(log.toFile(), "rw")) {
      byte[] end = new byte[(int) Math.min(file.length(), LONGEST_LOG)];
      String cut = end.length < file.length() ? "(the start is left out)\n" : "";
      file.seek(file.length() - end.length);
      file.readFully(end);
      file.setLength(0);
      return cut
          + new String(end, UTF_8)
              .replace(folderOf(script.copy.toString()), folderOf(script.shown));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Closes an idle one. It may first end by itself, so that its pools free what they hold. */
  void dismiss() {
    try {
      if (!description.isEmpty()) {
        child.process().getOutputStream().close();
        endsWithin(LONGEST_EXIT_SECONDS);
      }
    } catch (IOException e) {
      // It has ended already.
    }
    close();
  }

  @Override
  public void close() {
    watch.cancel();
    child.close();
  }
}
