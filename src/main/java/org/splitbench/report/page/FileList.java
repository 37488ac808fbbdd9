package org.splitbench.report.page;

import static org.splitbench.report.page.PageParts.fold;
import static org.splitbench.report.text.Html.all;
import static org.splitbench.report.text.Html.link;
import static org.splitbench.report.text.Html.spaced;
import static org.splitbench.report.text.Html.tag;
import static org.splitbench.report.text.Html.text;

import com.google.common.collect.ImmutableMap;
import com.google.common.net.UrlEscapers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.splitbench.experiment.store.OutputFolder;
import org.splitbench.experiment.store.Results;
import org.splitbench.experiment.store.Store;
import org.splitbench.experiment.yaml.Restyling;
import org.splitbench.report.text.Html;

/** Links to the files in a folder of results, so that none has to be found by looking. */
record FileList(OutputFolder folder) {
  /** Those that no table or figure leads to. */
  private static final Map<String, String> PURPOSES =
      ImmutableMap.<String, String>builder()
          .put("runs.csv", "a row for each run")
          .put("verdicts.csv", "a row for each verdict")
          .put("solution.csv", "the last point, which is a solution if the run converged")
          .put("trace.csv", "a row for each iteration")
          .put("result.json", "the run's record")
          .put("tuned.yaml", "the tuned settings, as an experiment to run")
          .put("search.csv", "every setting that tuning tried")
          .put("counterexample.yaml", "the instances on which a method diverges")
          .put("cycle.yaml", "the instances on which a method cycles")
          .put("stress.json", "what the search found")
          .put("setup.tex", "the set-up, as a paragraph for a paper")
          .put("references.bib", "what that paragraph cites")
          .put(
              Restyling.COPY,
              "the experiment; edit its figures, tables or claims, and run splitbench report on"
                  + " this folder")
          .put(Results.FILE, "the records and curves that this page is drawn from")
          .buildOrThrow();

  /** A published copy has files in an experiment's folder that it has not written itself. */
  List<String> of(String experiment) throws IOException {
    try (Stream<Path> files = Files.list(folder.root().resolve(experiment))) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> experiment + "/" + file.getFileName())
          .sorted()
          .toList();
    }
  }

  /** What belongs to none of these experiments, apart from the pages and the store. */
  List<String> shared(Collection<String> experiments) {
    return folder.names().stream()
        .filter(
            name ->
                !name.matches("[^/]*\\.html|" + Store.FOLDER + "/.*")
                    && experiments.stream().noneMatch(own -> name.startsWith(own + "/")))
        .toList();
  }

  /** The files with a purpose of their own, and then all of them in a fold. */
  static Html html(List<String> files, boolean open) {
    List<Html> notable = new ArrayList<>();
    PURPOSES.forEach(
        (name, purpose) ->
            files.stream()
                .filter(file -> file.equals(name) || file.endsWith("/" + name))
                .forEach(
                    file ->
                        notable.add(
                            tag("li", linkTo(file), text(": " + purpose), replay(name, file)))));
    Html known = tag("ul", all(notable)).styled("files").when(!notable.isEmpty());
    Html every = PageParts.files(spaced(files.stream().map(FileList::linkTo).toList()));
    return all(
            known.when(open),
            fold(
                files.size() == 1 ? "The file" : "All " + files.size() + " files",
                false,
                known.when(!open),
                every))
        .when(!files.isEmpty());
  }

  private static Html linkTo(String file) {
    return link(
        Stream.of(file.split("/"))
            .map(UrlEscapers.urlPathSegmentEscaper()::escape)
            .collect(Collectors.joining("/")),
        file);
  }

  private static Html replay(String name, String file) {
    return all(
            text(". To replay them, run "),
            tag("code", "splitbench run " + file + " --out DIR"),
            text(" in this folder"))
        .when(name.equals("counterexample.yaml") || name.equals("cycle.yaml"));
  }
}
