package org.splitbench.experiment.definition;

import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that determines an instance.
 *
 * @param plugin the file that defines the problem, if any
 * @param scripts the one that this file names, and then the experiment's
 */
public record InstanceSpec(
    String problem,
    @Nullable FileRef plugin,
    List<FileRef> scripts,
    Map<String, String> set,
    Map<String, FileRef> data,
    long seed) {
  /** Before an input's name among the data, it marks the file as held out. */
  public static final String TEST = "test ";

  public InstanceSpec {
    // Formats 1 and 2 have no such key.
    scripts = Objects.requireNonNullElse(scripts, List.of());
  }

  public InstanceSpec(
      String problem,
      @Nullable FileRef plugin,
      Map<String, String> set,
      Map<String, FileRef> data,
      long seed) {
    this(problem, plugin, List.of(), set, data, seed);
  }

  /** The files that define its problem. */
  public Stream<FileRef> code() {
    return Stream.concat(Stream.ofNullable(plugin), scripts.stream());
  }

  /** The files that it is solved on, by input. */
  public Map<String, FileRef> training() {
    return Maps.filterKeys(data, name -> !name.startsWith(TEST));
  }

  /** The held-out files, by input. */
  public Map<String, FileRef> test() {
    Map<String, FileRef> test = new TreeMap<>();
    Maps.filterKeys(data, name -> name.startsWith(TEST))
        .forEach((name, file) -> test.put(name.substring(TEST.length()), file));
    return test;
  }

  /** What instances that differ only in their settings have in common. */
  public String family() {
    return new InstanceSpec(problem, plugin, scripts, Map.of(), data, seed).key();
  }

  public String key() {
    Map<String, String> contents = new TreeMap<>();
    data.forEach((name, file) -> contents.put(name, file.identity()));
    return Json.GSON.toJson(
        List.of(
            problem,
            code().map(FileRef::identity).collect(Collectors.joining()),
            RunSpec.canonical(set),
            contents,
            seed));
  }

  public InstanceSpec with(Map<String, FileRef> files, long otherSeed) {
    return with(set, files, otherSeed);
  }

  public InstanceSpec with(
      Map<String, String> settings, Map<String, FileRef> files, long otherSeed) {
    return new InstanceSpec(problem, plugin, scripts, settings, files, otherSeed);
  }
}
