package org.splitbench.experiment.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.io.FileUtils;
import org.splitbench.base.InputException;
import org.splitbench.base.Progress;
import org.splitbench.base.Scratch;
import org.splitbench.data.AtomicFile;
import org.splitbench.data.Text;
import org.splitbench.data.catalogue.Catalogue;
import org.splitbench.experiment.definition.FileRef;
import org.splitbench.experiment.definition.Outline;
import org.splitbench.experiment.definition.Presentation;
import org.splitbench.experiment.definition.RunSpec;
import org.splitbench.experiment.store.Damage;
import org.splitbench.experiment.store.FileFinder;
import org.splitbench.experiment.store.FolderCopy;
import org.splitbench.experiment.store.OutputFolder;
import org.splitbench.experiment.store.Results;
import org.splitbench.experiment.store.RunRecord;
import org.splitbench.experiment.yaml.PresentationParser;
import org.splitbench.experiment.yaml.Restyling;
import org.splitbench.experiment.yaml.Yaml;

/**
 * Packs a folder of results. The folder is only read, and the archive appears whole or not at all.
 */
public final class Bundler {
  private final Path root;
  private final Progress progress;
  private final List<Results> experiments;
  private final List<String> restyled = new ArrayList<>();

  /** Draws the report of a folder again. */
  public interface Drawing {
    void redraw(OutputFolder folder) throws IOException;
  }

  /** Refuses a damaged folder. */
  public Bundler(Path root, Progress progress) throws IOException {
    this.root = root;
    this.progress = progress;
    experiments = Results.readAll(root);
    for (Results results : experiments) {
      Outline outline = results.outline();
      String copy = outline.name() + "/" + Restyling.COPY;
      if (Restyling.isEdited(root, outline)
          && runsOf(Text.read(root.resolve(copy)), copy).equals(runsOf(outline.definition(), ""))) {
        restyled.add(copy);
      }
    }
    requireWhole(root);
  }

  private static String runsOf(String definition, String file) {
    return PresentationParser.runs(Yaml.parse(file, definition));
  }

  private void requireWhole(Path folder) throws IOException {
    List<String> damage = new ArrayList<>(OutputFolder.changes(folder));
    // An edit to the figures is the author's right.
    restyled.forEach(copy -> damage.removeIf(line -> line.startsWith(copy + " ")));
    damage.addAll(Damage.behind(folder, experiments));
    if (experiments.stream().anyMatch(Results::isTuned)) {
      damage.addAll(Damage.elsewhere(folder, experiments));
    }
    if (!damage.isEmpty()) {
      throw new InputException(
          "%s is damaged: %s; repeat the command that made it", root, Damage.inBrief(damage));
    }
  }

  /** Returns the names of the data sets that a reader must fetch. */
  public List<String> write(Path target, Drawing drawing) throws IOException {
    requireFree(target);
    Path stage = Scratch.folder("bundle");
    try (FileFinder finder = new FileFinder(root, progress::note)) {
      List<RunRecord> trials =
          experiments.stream().anyMatch(Results::isTuned)
              ? FolderCopy.strays(root, experiments).stream().filter(RunRecord::isTrial).toList()
              : List.of();
      Map<String, List<FileRef>> training = new HashMap<>();
      Set<FileRef> files = new LinkedHashSet<>();
      Set<FileRef> unlisted = new HashSet<>();
      for (Results results : experiments) {
        for (Results.Row row : results.rows()) {
          RunSpec spec = row.run().spec();
          spec.files().map(FileRef::whole).forEach(files::add);
          if (!results.listsCodeBeside()) {
            spec.files()
                .filter(file -> spec.dataFiles().noneMatch(file::equals))
                .forEach(unlisted::add);
          }
        }
        List<FileRef> trainedOn =
            results.isTuned() ? Training.of(results, trials, finder) : List.of();
        training.put(results.outline().name(), trainedOn);
        files.addAll(trainedOn);
      }
      Cargo cargo = new Cargo(finder, files, unlisted, progress);
      FolderCopy copy = new FolderCopy(root, experiments, cargo::isRestricted);
      copy.to(stage, trials);
      // Another command may have been writing to the folder.
      requireWhole(stage);
      Readme readme;
      try (OutputFolder folder = new OutputFolder(stage, progress)) {
        for (Results results : experiments) {
          keepLook(folder, results.outline());
        }
        if (copy.hidesPictures() || !Files.exists(stage.resolve("index.html"))) {
          drawing.redraw(folder);
        }
        List<String> commands = new ArrayList<>();
        for (Results results : experiments) {
          Rerun rerun =
              new Rerun(
                  results, requireNonNull(training.get(results.outline().name())), cargo.index());
          commands.addAll(writeExperiment(folder, results.outline(), rerun));
        }
        cargo.index().write(folder);
        readme = new Readme(experiments, files, cargo.index(), commands);
        folder.write(Readme.FILE, readme.text().getBytes(UTF_8));
      }
      pack(target, stage, cargo);
      return Catalogue.namesOf(readme.withheld());
    } finally {
      FileUtils.deleteQuietly(stage.toFile());
    }
  }

  /** Results hold only what a search has found. The search is in the user's file, if anywhere. */
  private static List<String> writeExperiment(OutputFolder folder, Outline outline, Rerun rerun)
      throws IOException {
    Path copy = folder.root().resolve(outline.name()).resolve(Restyling.COPY);
    rerun.write(
        folder,
        outline.name(),
        Restyling.isEdited(folder.root(), outline) ? Text.read(copy) : outline.definition());
    List<String> commands = new ArrayList<>(List.of(rerun.command(outline.name())));
    // No experiment can have this name.
    String search = outline.name() + "_search";
    Presentation.Origin origin = outline.presentation().source();
    if (origin != null && !origin.runs().equals(runsOf(outline.definition(), ""))) {
      for (String text : original(origin).stream().toList()) {
        if (!Files.exists(folder.root().resolve(Rerun.file(search)))) {
          rerun.write(folder, search, text);
        }
      }
      if (Files.exists(folder.root().resolve(Rerun.file(search)))) {
        commands.add(rerun.searchCommand(search));
      }
    }
    return commands;
  }

  /** The user's file stays behind, so a later edit to its figures goes into the folder's copy. */
  private void keepLook(OutputFolder folder, Outline outline) throws IOException {
    String name = outline.name() + "/" + Restyling.COPY;
    Path copy = folder.root().resolve(name);
    boolean edited = restyled.contains(name) && Files.exists(copy);
    if (edited) {
      folder.adopt(name);
    }
    Presentation.Origin origin = outline.presentation().source();
    if (origin != null && origin.runs().equals(runsOf(outline.definition(), ""))) {
      for (String text : original(origin).stream().toList()) {
        if (!edited
            || Path.of(origin.file()).toFile().lastModified() > copy.toFile().lastModified()) {
          folder.write(name, text.getBytes(UTF_8));
        }
      }
    }
  }

  private static Optional<String> original(Presentation.Origin origin) {
    try {
      return Optional.of(Text.read(Path.of(origin.file())))
          .filter(text -> runsOf(text, "").equals(origin.runs()));
    } catch (InputException e) {
      // No run needs it.
      return Optional.empty();
    }
  }

  private static void pack(Path target, Path stage, Cargo cargo) throws IOException {
    String name = String.valueOf(target.getFileName()).replaceFirst("(?i)\\.zip$", "");
    AtomicFile.write(
        target,
        out -> {
          Archive archive = new Archive(out, name.matches("\\.*") ? "bundle" : name);
          archive.addAll(stage);
          cargo.writeTo(archive);
          archive.finish();
          requireFree(target);
        });
  }

  private static void requireFree(Path target) {
    if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
      throw new InputException(
          "%s exists, and is left as it is; move it, or choose another name", target);
    }
  }
}
