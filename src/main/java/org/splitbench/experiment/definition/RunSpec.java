package org.splitbench.experiment.definition;

import com.google.common.collect.Maps;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.Numbers;
import org.splitbench.base.Sha256;
import org.splitbench.solve.Equilibrate;
import org.splitbench.solve.Stop;

/**
 * All that determines a run's numbers, and so all that is needed to make it again.
 *
 * @param plugin the file that defines the method, if any
 * @param external the command that stands in for a method, if any
 * @param diagnostics whether to check the descent lemma and fit the rate
 * @param traces whether every iteration and the pictures are kept
 * @param carry null for a run that starts cold and keeps no vector
 */
public record RunSpec(
    InstanceSpec instance,
    String method,
    Kind kind,
    @Nullable FileRef plugin,
    @Nullable External external,
    Map<String, String> params,
    Stop stop,
    Equilibrate equilibrate,
    ReferenceChoice reference,
    boolean diagnostics,
    boolean traces,
    @Nullable Carry carry,
    Purpose purpose) {
  public RunSpec {
    // A stored run without the key was made in the user's units.
    equilibrate = Objects.requireNonNullElse(equilibrate, Equilibrate.OFF);
  }

  /** What its method is. */
  public enum Kind {
    JAVA,
    /** A method in Python, Octave or MATLAB. Its time includes its set-up. */
    SCRIPT,
    /** A program that runs by itself. It chooses when to stop, and times itself. */
    COMMAND
  }

  /** Why it is made. */
  public enum Purpose {
    EXPERIMENT,
    /** A step of a tuning. It is in the store, but in no results. */
    TRIAL,
    /** The run of a solve. Its trace is a file of the folder's own, so no experiment shares it. */
    SOLVE
  }

  /** The files are those among the command's words, which count toward the key. */
  public record External(List<String> command, Map<String, FileRef> files, double timeLimit) {
    private List<Object> identity() {
      return List.of(
          command.stream().map(w -> files.containsKey(w) ? files.get(w).identity() : w).toList(),
          timeLimit);
    }
  }

  /**
   * What a run takes from an earlier one, and what it keeps.
   *
   * @param from a file to start from
   * @param after the key of the run at whose end it starts, or empty
   * @param iterate whether it keeps its blocks and multiplier, for the next run
   */
  public record Carry(@Nullable FileRef from, String after, boolean iterate, boolean solution) {
    private List<Object> identity() {
      return List.of(from == null ? "" : from.identity(), after, iterate, solution);
    }
  }

  /** The key of the run at whose end it starts, or empty. */
  public String after() {
    return carry == null ? "" : carry.after;
  }

  public @Nullable FileRef startFile() {
    return carry == null ? null : carry.from;
  }

  public boolean keepsIterate() {
    return carry != null && carry.iterate;
  }

  public boolean keepsSolution() {
    return carry != null && carry.solution;
  }

  /** The same, from the end of the run with that key. */
  public RunSpec following(String key) {
    return with(instance, stop, new Carry(null, key, keepsIterate(), keepsSolution()), purpose);
  }

  public RunSpec madeFor(Purpose other) {
    return with(instance, stop, carry, other);
  }

  private RunSpec with(InstanceSpec on, Stop until, @Nullable Carry carried, Purpose why) {
    return new RunSpec(
        on,
        method,
        kind,
        plugin,
        external,
        params,
        until,
        equilibrate,
        reference,
        diagnostics,
        traces,
        carried,
        why);
  }

  /**
   * The name under which its result is stored. Labels, order and the data's location have no part
   * in it.
   */
  public String key() {
    String code = plugin == null ? "" : plugin.identity();
    List<Object> what =
        List.of(
            Json.FORMAT,
            RunningCode.hash(),
            instance.key(),
            method,
            code,
            external == null ? List.of() : external.identity());
    List<Object> how =
        List.of(
            canonical(params),
            stop,
            equilibrate,
            reference,
            diagnostics,
            traces,
            carry == null ? List.of() : carry.identity(),
            purpose);
    return Sha256.of(Json.GSON.toJson(List.of(what, how))).substring(0, 24);
  }

  /** The same method and stop on another instance, keeping only the final figures. */
  public RunSpec trial(InstanceSpec on, Map<String, String> with, boolean needsOptimum) {
    return new RunSpec(
        on,
        method,
        kind,
        plugin,
        null,
        with,
        stop,
        equilibrate,
        needsOptimum || stop.rule() == Stop.Rule.OBJ_ERR
            ? ReferenceChoice.AUTO
            : ReferenceChoice.NONE,
        false,
        false,
        null,
        Purpose.TRIAL);
  }

  public RunSpec until(Stop other) {
    return with(instance, other, carry, purpose);
  }

  /** With its plug-ins and its command's files as they are now, and all that lies beside them. */
  public RunSpec withCode(UnaryOperator<FileRef> now) {
    FileRef problem = instance.plugin();
    return new RunSpec(
        new InstanceSpec(
            instance.problem(),
            problem == null ? null : now.apply(problem),
            instance.scripts().stream().map(now).toList(),
            instance.set(),
            instance.data(),
            instance.seed()),
        method,
        kind,
        plugin == null ? null : now.apply(plugin),
        external == null
            ? null
            : new External(
                external.command,
                new TreeMap<>(Maps.transformValues(external.files, now::apply)),
                external.timeLimit),
        params,
        stop,
        equilibrate,
        reference,
        diagnostics,
        traces,
        carry,
        purpose);
  }

  /** With its data where it is now. */
  public RunSpec withData(UnaryOperator<FileRef> now) {
    Map<String, FileRef> data = new TreeMap<>(Maps.transformValues(instance.data(), now::apply));
    FileRef from = startFile();
    return with(
        instance.with(data, instance.seed()),
        stop,
        from == null ? carry : new Carry(now.apply(from), "", keepsIterate(), keepsSolution()),
        purpose);
  }

  /** The files that hold numbers: its inputs, and its start. */
  public Stream<FileRef> dataFiles() {
    return Stream.concat(instance.data().values().stream(), Stream.ofNullable(startFile()));
  }

  /** The paths of those that are not from the catalogue. */
  public Stream<Path> ownDataPaths() {
    return dataFiles()
        .map(FileRef::location)
        .filter(location -> !location.startsWith(FileRef.DATASET))
        .map(location -> Path.of(location).normalize());
  }

  /** Every file that it needs. */
  public Stream<FileRef> files() {
    Stream<FileRef> code = Stream.concat(Stream.ofNullable(plugin), instance.code());
    return Stream.of(
            dataFiles(),
            code,
            external == null ? Stream.<FileRef>empty() : external.files.values().stream())
        .flatMap(files -> files);
  }

  /** Sorted, and with 1e-3 the same as 0.001. */
  static Map<String, String> canonical(Map<String, String> values) {
    Map<String, String> sorted = new TreeMap<>(values);
    sorted.replaceAll(
        (name, text) -> Numbers.isNumber(text) ? Numbers.exact(Double.parseDouble(text)) : text);
    return sorted;
  }

  /** Runs that have the same share their reference optimum. */
  public String referenceKey() {
    return instance.key() + reference;
  }
}
