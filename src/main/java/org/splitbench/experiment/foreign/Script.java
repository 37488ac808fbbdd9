package org.splitbench.experiment.foreign;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.splitbench.base.Names;
import org.splitbench.base.Scratch;
import org.splitbench.data.Source;
import org.splitbench.experiment.definition.FileRef;
import org.splitbench.experiment.definition.Parcel;
import org.splitbench.experiment.definition.RunningCode;
import org.splitbench.experiment.definition.SearchPath;

/**
 * A private copy of a script's file and the sources beside it, as they were hashed, with the
 * interpreters that have loaded it and are idle.
 */
final class Script {
  private static final Map<Script, Boolean> ALL = Collections.synchronizedMap(new WeakHashMap<>());

  final Language language;
  final Defines role;
  final String shown;
  final Path copy;
  final Path host;
  private final Path root;
  private final Map<String, Path> standIns = new HashMap<>();
  private final Deque<Interpreter> idle = new ConcurrentLinkedDeque<>();

  /** What the file is for. The hosts are told its name. */
  enum Defines {
    METHOD,
    PROBLEM
  }

  Script(Language language, Defines role, FileRef file, Source source) throws IOException {
    this.language = language;
    this.role = role;
    shown = file.location();
    Path folder = Scratch.folder("method");
    root = folder.resolve("own");
    copy = Parcel.of(file, source).unpack(root);
    host = Files.createDirectory(folder.resolve("host"));
    for (String name : language.host) {
      Files.write(
          host.resolve(name), RunningCode.read("org/splitbench/experiment/foreign/" + name));
    }
    for (String variable : UserShell.SEARCH_PATHS) {
      for (String entry : SearchPath.entries(variable)) {
        Optional<Path> searched = SearchPath.ifRelative(entry).filter(Files::isDirectory);
        if (searched.isPresent() && !standIns.containsKey(entry)) {
          standIn(entry, searched.get().toRealPath(), file, source);
        }
      }
    }
    ALL.put(this, true);
  }

  /** What was hashed under a folder of a search path must be found before the user's own files. */
  private void standIn(String entry, Path searched, FileRef file, Source source)
      throws IOException {
    Path standIn = root.resolveSibling("path" + standIns.size());
    Map<Path, Path> copies = new HashMap<>(Map.of(source.path().toRealPath(), copy));
    file.besideAt(source)
        .forEach((name, path) -> copies.put(path, copy.resolveSibling(name).normalize()));
    for (Map.Entry<Path, Path> each : copies.entrySet()) {
      if (each.getKey().startsWith(searched)) {
        Path target = standIn.resolve(searched.relativize(each.getKey()));
        Files.createDirectories(requireNonNull(target.getParent()));
        Files.copy(each.getValue(), target, StandardCopyOption.COPY_ATTRIBUTES);
        standIns.put(entry, standIn);
      }
    }
  }

  /**
   * It starts in the user's folder, by which pyenv and its like choose. The host then leaves it.
   */
  ProcessBuilder command(int threads) {
    ProcessBuilder builder =
        UserShell.command(
            language.command(host, copy, shown, root, Names.of(role)), threads, standIns);
    // The order of a set of strings must not differ between processes.
    builder.environment().putIfAbsent("PYTHONHASHSEED", "0");
    builder.environment().putIfAbsent("PYTHONIOENCODING", "utf-8");
    return builder;
  }

  /** For one run at a time. Give it back unless it has failed. */
  Interpreter borrow() {
    for (Interpreter next = idle.poll(); next != null; next = idle.poll()) {
      if (next.canServe()) {
        return next.loaded();
      }
      next.dismiss();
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
        next.dismiss();
      }
    }
  }
}
