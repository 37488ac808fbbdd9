package org.splitbench.experiment.bundle;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.splitbench.base.Groups;
import org.splitbench.data.catalogue.Catalogue;
import org.splitbench.experiment.definition.FileRef;
import org.splitbench.experiment.store.BundleIndex;
import org.splitbench.experiment.store.Results;
import org.splitbench.experiment.store.RunRecord;

/** What a bundle tells its reader. */
record Readme(
    List<Results> experiments,
    Collection<FileRef> files,
    BundleIndex index,
    List<String> commands) {
  static final String FILE = "README.md";

  String text() {
    List<RunRecord> runs =
        experiments.stream()
            .flatMap(results -> results.rows().stream())
            .map(Results.Row::run)
            .toList();
    return """
    # Results from splitbench

    This folder holds results, with the experiments, code and data that they were made from. To make every run again and
    compare it with its record, type this here:

    ```sh
    splitbench verify .
    ```

    That runs the plug-ins and scripts in `%s/`, so read them first unless you trust their author.
    `index.html` is the report, and `splitbench report .` draws it again.
    """
            .formatted(BundleIndex.FOLDER)
        + section(
            "Data to fetch first",
            "The terms of this data forbid copying, so neither it nor pictures of it are here.",
            restricted())
        + fetching()
        + section(
            "Experiments",
            "Each has a folder, and was made by the command beside it.",
            experiments.stream()
                .map(Results::outline)
                .map(
                    one ->
                        "`%s/`: %s (`splitbench %s`)"
                            .formatted(one.name(), one.title(), one.command()))
                .toList())
        + "\n"
        + "## Running them yourself\n\n"
        + "These experiment files name the copies in this folder.\n"
        + block(commands)
        + section(
            "Files to copy before that",
            "`run` needs these files of the data folder, which `splitbench datasets` names, at"
                + " these places. `verify` does not.",
            copies())
        + section(
            "Data and code",
            "A folder's SHA-256 is that of its images' checksums, one on a line.",
            index.inputs().stream()
                .filter(input -> input.withheld().size() < input.members().size())
                .map(input -> "`%s` was %s".formatted(input.path(), input.file().describe()))
                .toList())
        + section(
            "Commands",
            "The programs that these start, and their libraries, are not in the bundle.",
            runs.stream()
                .flatMap(run -> Stream.ofNullable(run.spec().external()))
                .map(external -> "`" + String.join(" ", external.command()) + "`")
                .toList())
        + section(
            "Environment",
            "Another release, CPU or BLAS may change the last bits, and `verify` then says what"
                + " differs.",
            Stream.concat(
                    runs.stream().map(run -> run.provenance().environment().describe()),
                    runs.stream()
                        .filter(run -> !run.provenance().interpreter().isEmpty())
                        .map(
                            run ->
                                "`%s`: it ran in %s"
                                    .formatted(
                                        run.spec().method(), run.provenance().interpreter())))
                .toList());
  }

  /** The catalogue's files that must be fetched. */
  List<Catalogue.Entry> withheld() {
    return Stream.concat(
            files.stream()
                .filter(FileRef::isRestricted)
                .flatMap(
                    file ->
                        Catalogue.builtIn()
                            .under(file.location().substring(FileRef.DATASET.length()))
                            .stream()),
            index.inputs().stream()
                .flatMap(input -> input.withheld().stream())
                .map(BundleIndex.Member::origin))
        .distinct()
        .toList();
  }

  private String fetching() {
    List<String> names = Catalogue.namesOf(withheld());
    return names.isEmpty()
        ? ""
        : block(List.of("splitbench datasets fetch " + String.join(" ", names)));
  }

  private List<String> restricted() {
    List<String> lines = new ArrayList<>();
    Groups.of(withheld(), Catalogue.builtIn()::group)
        .forEach(
            (group, entries) ->
                lines.add(
                    "`%s`. %s Credit: %s".formatted(group.name(), group.terms(), group.credit())
                        + entries.stream()
                            .map(
                                entry ->
                                    "\n  - `%s`, SHA-256 %s, from <%s>"
                                        .formatted(entry.file(), entry.sha256(), entry.url()))
                            .collect(Collectors.joining())));
    return lines;
  }

  private List<String> copies() {
    Set<FileRef> words =
        experiments.stream()
            .flatMap(results -> results.rows().stream())
            .flatMap(row -> Stream.ofNullable(row.run().spec().external()))
            .flatMap(external -> external.files().values().stream())
            .collect(Collectors.toSet());
    return index.inputs().stream()
        .filter(input -> input.dataset().isEmpty() || words.contains(input.file()))
        .flatMap(input -> input.withheld().stream())
        .map(member -> "`%s` to `%s`".formatted(member.origin().file(), member.path()))
        .toList();
  }

  private static String block(List<String> lines) {
    return "\n```sh\n" + String.join("\n", lines) + "\n```\n";
  }

  private static String section(String title, String lead, List<String> items) {
    return items.isEmpty()
        ? ""
        : "\n## "
            + title
            + "\n\n"
            + lead
            + "\n\n"
            + items.stream()
                .distinct()
                .map(item -> "- " + item + "\n")
                .collect(Collectors.joining());
  }
}
