package org.splitbench.experiment.foreign;


import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Deque;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.apache.commons.io.FileUtils;
import org.splitbench.data.Source;
import org.splitbench.experiment.definition.FileRef;
import org.splitbench.experiment.definition.Parcel;
import org.splitbench.experiment.definition.RunningCode;

/**
 * A private copy of a method's file and the sources beside it, as they were hashed, with the
 * interpreters that have loaded it and are idle.
 */
final class Script {
  private static final Map<Script, Boolean> ALL = Collections.synchronizedMap(new WeakHashMap<>());

  final Language language;
  final String shown;
  final Path copy;
  final Path host;
  private final Deque<Interpreter> idle = new ConcurrentLinkedDeque<>();

  Script(Language language, FileRef file, Source source) throws IOException {
    this.language = language;
    shown = file.location();
    Path folder = Files.createTempDirectory("splitbench-method").toRealPath();
    copy = Parcel.of(file, source).unpack(folder.resolve("own"));
    String name = "splitbench_host" + language.ending;
    host = Files.createDirectory(folder.resolve("host")).resolve(name);
    Files.write(host, RunningCode.read("org/splitbench/experiment/foreign/" + name));
    Runtime.getRuntime()
        .addShutdownHook(new Thread(() -> FileUtils.deleteQuietly(folder.toFile())));
    ALL.put(this, true);
  }

  /** For one run at a time. Give it back unless it has failed. */
  Interpreter borrow() {
    for (Interpreter next = idle.poll(); next != null; next = idle.poll()) {
      if (next.isAlive()) {
        return next.loaded();
      }
      next.close();
    }
    return new Interpreter(this).loaded();
  }

  /** Starts one for the next run, and does not wait for it. */
  void prepare() {
    if (idle.isEmpty()) {
      idle.push(new Interpreter(this));
    }
  }

  void giveBack(Interpreter interpreter) {
    idle.push(interpreter);
  }

  static void endIdle() {
    for (Script script : ALL.keySet().toArray(Script[]::new)) {
      for (Interpreter next = script.idle.poll(); next != null; next = script.idle.poll()) {
        next.close();
      }
    }
  }
}
