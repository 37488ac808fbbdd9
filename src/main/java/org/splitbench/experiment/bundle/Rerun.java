package org.splitbench.experiment.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.splitbench.base.Names;
import org.splitbench.data.Source;
import org.splitbench.experiment.definition.Condition;
import org.splitbench.experiment.definition.Experiment;
import org.splitbench.experiment.definition.FileRef;
import org.splitbench.experiment.definition.Invocation;
import org.splitbench.experiment.definition.Members;
import org.splitbench.experiment.definition.Outline;
import org.splitbench.experiment.definition.RunSpec;
import org.splitbench.experiment.definition.Scale;
import org.splitbench.experiment.plan.DataFiles;
import org.splitbench.experiment.store.BundleIndex;
import org.splitbench.experiment.store.OutputFolder;
import org.splitbench.experiment.store.Results;
import org.splitbench.experiment.yaml.Node;
import org.splitbench.experiment.yaml.Yaml;

/**
 * An experiment's file with its paths turned to the bundle's copies, and the command that runs it.
 */
final class Rerun {
  private final Outline outline;
  private final BundleIndex index;
  private final Map<Path, FileRef> data = new LinkedHashMap<>();
  private final Map<String, FileRef> words = new HashMap<>();
  private final Set<Long> seeds = new LinkedHashSet<>();
  private final Set<FileRef> plugins = new LinkedHashSet<>();
  private final Set<FileRef> guests = new LinkedHashSet<>();

  Rerun(Results results, List<FileRef> training, BundleIndex index) {
    this.outline = results.outline();
    this.index = index;
    training.forEach(this::addData);
    for (Results.Row row : results.rows()) {
      RunSpec spec = row.run().spec();
      spec.dataFiles().forEach(this::addData);
      spec.instance().scripts().forEach(this::addData);
      seeds.add(spec.instance().seed());
      Stream.ofNullable(spec.instance().plugin()).forEach(plugins::add);
      Stream.ofNullable(spec.plugin()).forEach((row.cell().guest() ? guests : plugins)::add);
      Stream.ofNullable(spec.external()).forEach(external -> words.putAll(external.files()));
    }
    plugins.removeAll(guests);
  }

  private void addData(FileRef file) {
    if (!file.location().startsWith(FileRef.DATASET)) {
      data.put(Path.of(file.location()).normalize(), file);
    }
  }

  void write(OutputFolder folder, String name, String definition) throws IOException {
    Node root = Yaml.parse("", definition);
    Map<String, Object> moved = mapped(root, "");
    if (moved.containsKey("each")) {
      moved.put("each", members(root));
    }
    // One that no run used is not in the bundle.
    moved.remove("plugins");
    if (!plugins.isEmpty()) {
      moved.put("plugins", plugins.stream().map(this::beside).toList());
    }
    folder.write(
        file(name), (moved.equals(root.plain()) ? definition : Yaml.dump(moved)).getBytes(UTF_8));
  }

  /**
   * They are listed one by one, since the folder may have changed, and some may be the catalogue's.
   */
  private List<String> members(Node root) {
    Set<String> cases =
        outline.cells().stream().map(Condition::caseName).collect(Collectors.toSet());
    Path base = Path.of(outline.invocation().folder());
    List<String> all = new ArrayList<>();
    for (String pattern : root.textsOf("each")) {
      if (pattern.startsWith(FileRef.DATASET)) {
        all.add(pattern);
        continue;
      }
      String whole = base.resolve(pattern).normalize().toString();
      data.keySet().stream()
          .map(Path::toString)
          .filter(path -> Source.matches(whole, path) && cases.contains(Members.name(path)))
          .sorted()
          .map(this::moved)
          .forEach(all::add);
    }
    return all;
  }

  static String file(String name) {
    return BundleIndex.FOLDER + "/" + name + ".yaml";
  }

  /** For the top of the bundle. */
  String command(String name) {
    return command("run", name, "", guests.stream());
  }

  /** With the options that shaped the search, whose results list even a guest as their own. */
  String searchCommand(String name) {
    Invocation asked = outline.invocation();
    return command(
        asked.verb() == Invocation.Verb.TUNE ? "tune" : "run",
        name,
        asked.search().options().stream().map(option -> " " + option).collect(Collectors.joining()),
        plugins.stream().filter(file -> asked.search().guests().contains(file.location())));
  }

  private String command(String verb, String name, String options, Stream<FileRef> joining) {
    return "splitbench "
        + verb
        + " "
        + file(name)
        + options
        + (outline.scale() == Scale.QUICK ? "" : " --scale " + Names.of(outline.scale()))
        + joining
            .map(file -> " --plugin " + Experiment.quoted(BundleIndex.FOLDER + "/" + beside(file)))
            .collect(Collectors.joining())
        + " --out ../again";
  }

  /** The map under that key, with its data and its commands' words moved. */
  private Map<String, Object> mapped(Node map, String key) {
    Map<String, Object> all = new LinkedHashMap<>();
    map.fields()
        .forEach(
            (name, value) ->
                all.put(
                    name,
                    isFile(key, name) && value.scalar() != null
                        ? movedForAnySeed(value.text())
                        : value(value, name)));
    return all;
  }

  private static boolean isFile(String parent, String key) {
    return parent.matches("data|test")
        || (key.matches("start|script") && !parent.matches("set|params|stand_in"));
  }

  private Object value(Node node, String key) {
    if (node.list() != null) {
      return node.items().stream().map(item -> value(item, key)).toList();
    } else if (node.map() != null) {
      return mapped(node, key);
    }
    FileRef file = key.equals("command") ? words.get(node.text()) : null;
    return file == null ? node.text() : beside(file);
  }

  /** Files keep their places among one another, so the end of a path with a mark stays as it is. */
  private String movedForAnySeed(String text) {
    if (!text.contains(DataFiles.SEED) || !moved(text).equals(text)) {
      return moved(text);
    }
    for (long seed : seeds) {
      String own = text.replace(DataFiles.SEED, Long.toString(seed));
      if (!moved(own).equals(own) && !text.startsWith(FileRef.DATASET)) {
        Path found = Path.of(moved(own));
        Path marked = Path.of(outline.invocation().folder()).resolve(text).normalize();
        int end = marked.getNameCount();
        return found
            .getName(0)
            .resolve(marked.subpath(end - found.getNameCount() + 1, end))
            .toString();
      }
    }
    return text;
  }

  /** Unchanged if no run has read it. */
  private String moved(String text) {
    Path base = Path.of(outline.invocation().folder());
    int mark = text.lastIndexOf('#');
    for (String name : mark < 0 ? List.of(text) : List.of(text, text.substring(0, mark))) {
      Optional<BundleIndex.Input> input =
          name.startsWith(FileRef.DATASET)
              ? index.inputs().stream()
                  .filter(one -> one.file().location().equals(name))
                  .findFirst()
              : Optional.ofNullable(data.get(base.resolve(name).normalize())).flatMap(index::find);
      if (input.isPresent()) {
        String dataset = input.get().dataset();
        return (dataset.isEmpty() ? beside(input.get().file()) : FileRef.DATASET + dataset)
            + text.substring(name.length());
      }
    }
    return text;
  }

  /** Its path from the rewritten file. */
  private String beside(FileRef file) {
    return index.find(file).orElseThrow().path().substring(BundleIndex.FOLDER.length() + 1);
  }
}
