package org.splitbench.experiment.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.splitbench.base.Names;
import org.splitbench.experiment.definition.Members;
import org.splitbench.experiment.definition.Reading;
import org.splitbench.experiment.definition.Scale;
import org.splitbench.experiment.yaml.Layers;
import org.splitbench.experiment.yaml.Node;

/**
 * One case of an experiment file.
 *
 * @param file the one that it is made of, if the key each has made it
 * @param layer its entry under cases, if it has one
 */
record Case(String name, Optional<Node> file, Optional<Node> layer) {
  static List<Case> allOf(Node root, Path base, Scale scale) {
    Map<String, Node> listed = new LinkedHashMap<>();
    for (Node layer : root.itemsOf("cases")) {
      if (listed.put(Layers.checked(layer, List.of("name")).get("name").text(), layer) != null) {
        throw layer.error("two cases are named '" + layer.get("name").text() + "'");
      }
    }
    Map<String, Node> files = files(root, base);
    List<Case> cases = new ArrayList<>();
    files.forEach(
        (name, file) ->
            cases.add(new Case(name, Optional.of(file), Optional.ofNullable(listed.remove(name)))));
    listed.forEach(
        (name, layer) -> {
          // A bundle has only the files that were run.
          if (!files.isEmpty() && layer.find("data").isEmpty() && layer.find("problem").isEmpty()) {
            if (new Layers(List.of()).with(layer, Reading.PRINTED, scale).flag("skip", false)) {
              return;
            }
            throw layer.unknown("file of each", name, files.keySet());
          }
          cases.add(new Case(name, Optional.empty(), Optional.of(layer)));
        });
    return cases.isEmpty()
        ? List.of(new Case(root.get("problem").text(), Optional.empty(), Optional.empty()))
        : cases;
  }

  private static Map<String, Node> files(Node root, Path base) {
    Map<String, Node> files = new LinkedHashMap<>();
    for (Node pattern : root.itemsOf("each")) {
      for (String path : pattern.resolved(text -> Members.of(base, text))) {
        Node other = files.put(Members.name(path), new Node(pattern.where(), path, null, null));
        if (other != null && !other.text().equals(path)) {
          throw pattern.error(
              "%s and %s would both make the case '%s'"
                  .formatted(other.text(), path, Members.name(path)));
        }
      }
    }
    return files;
  }

  /** Its file's arrays that are named as inputs, unless its own entry gives those. */
  Map<String, Node> inputs(List<String> wanted, Function<String, Collection<String>> partsOf) {
    Map<String, Node> inputs = new LinkedHashMap<>();
    file.ifPresent(
        path -> {
          Collection<String> parts = path.resolved(partsOf);
          if (wanted.stream().noneMatch(parts::contains)) {
            throw path.error(
                "%s has no array that is named as an input (%s)%s"
                    .formatted(
                        path.text(),
                        String.join(", ", wanted),
                        parts.isEmpty()
                            ? ""
                            : ", but only " + Names.listed(parts.stream().sorted().toList())));
          }
          Set<String> own =
              layer
                  .map(node -> Names.respelled(node.fieldsOf("data"), wanted).keySet())
                  .orElse(Set.of());
          wanted.stream()
              .filter(name -> parts.contains(name) && !own.contains(name))
              .forEach(
                  name ->
                      inputs.put(
                          name, new Node(path.where(), path.text() + "#" + name, null, null)));
        });
    return inputs;
  }
}
