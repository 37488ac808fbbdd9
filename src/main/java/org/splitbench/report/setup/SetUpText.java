package org.splitbench.report.setup;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.splitbench.base.Groups;
import org.splitbench.base.Names;
import org.splitbench.base.Numbers;
import org.splitbench.base.Tex;
import org.splitbench.experiment.definition.FileRef;
import org.splitbench.experiment.definition.InstanceSpec;
import org.splitbench.experiment.definition.Label;
import org.splitbench.experiment.definition.Outline;
import org.splitbench.experiment.definition.Presentation;
import org.splitbench.experiment.definition.RunSpec;
import org.splitbench.experiment.plugin.BuiltInProblems;
import org.splitbench.experiment.store.Environment;
import org.splitbench.experiment.store.Results;
import org.splitbench.experiment.store.RunRecord;
import org.splitbench.model.StepKind;
import org.splitbench.report.statistics.Sample;
import org.splitbench.report.text.Typeset;
import org.splitbench.solve.Equilibrate;
import org.splitbench.solve.Splitting;
import org.splitbench.solve.Stop;

/**
 * An experiment's set-up as a journal would print it: a paragraph, and its tables. It needs no
 * package.
 */
public final class SetUpText {
  private final Outline outline;
  private final Bibliography bibliography;
  private final String latex;

  public SetUpText(Results results) {
    outline = results.outline();
    bibliography = new Bibliography(outline.presentation().bibtex());
    List<Sample> samples = Sample.of(results);
    List<RunRecord> runs = Sample.runs(samples).toList();
    SetUpTables tables = new SetUpTables(outline, samples);
    List<String> methods =
        Groups.of(samples, s -> s.cell().label()).values().stream().map(this::method).toList();
    List<String> sentences = new ArrayList<>(List.of(text(outline.about().strip())));
    sentences.add((methods.size() > 1 ? "We compare " : "We run ") + Names.listed(methods) + ".");
    Groups.of(samples, SetUpText::problem)
        .forEach((name, own) -> sentences.addAll(problem(name, own)));
    sentences.add(tables.pointer());
    sentences.add(stops(samples));
    sentences.addAll(new SetUpMetrics(outline, bibliography).sentences(samples));
    sentences.add(
        outline.ranksTime()
            ? "Times are those of the iterations, and leave out set-up such as factorisations"
                + (runs.stream().anyMatch(RunRecord::isScript)
                    ? ", except that a method in Python or MATLAB is timed with its own."
                    : ".")
            : "");
    sentences.add(machines(runs));
    sentences.add(
        runs.stream().anyMatch(run -> run.timing().contended())
            ? "Some times were taken while other runs shared the machine."
            : "");
    latex =
        sentences.stream()
                .filter(sentence -> !sentence.isEmpty())
                .collect(Collectors.joining("\n", "\\begin{sloppypar}\n", "\n\\end{sloppypar}\n"))
            + tables.latex();
  }

  public String latex() {
    return latex;
  }

  public String bibtex() {
    return bibliography.bibtex();
  }

  static String text(String plain) {
    return Typeset.latex(Label.of(plain));
  }

  static String problem(Sample sample) {
    return sample.runs().get(0).spec().instance().problem();
  }

  /** A plug-in's is stored with the results. */
  static Presentation.Wording wording(Outline outline, Sample sample) {
    Presentation.Wording stored = outline.presentation().problems().get(problem(sample));
    return stored != null
        ? stored
        : Presentation.Wording.of(BuiltInProblems.named(problem(sample)), Presentation.Form.CODE);
  }

  private String method(List<Sample> own) {
    RunSpec spec = own.get(0).runs().get(0).spec();
    String name = Typeset.latex(own.get(0).shownName(outline));
    boolean accelerated = !spec.params().getOrDefault("anderson", "0").equals("0");
    String cited =
        bibliography.cite(spec.method())
            + (accelerated
                ? (name.contains("Anderson") ? "" : " with Anderson acceleration")
                    + bibliography.cite("anderson")
                : "");
    return name + cited.replace("}~\\cite{", ",");
  }

  private List<String> problem(String name, List<Sample> own) {
    Presentation.Wording wording = wording(outline, own.get(0));
    List<String> said = new ArrayList<>();
    said.add(
        "The problem "
            + text(Names.bare(name))
            + (!wording.latex().isEmpty()
                ? " is to minimise " + wording.latex()
                : wording.summary().isEmpty()
                    ? " is a plug-in's"
                    : " is: " + text(wording.summary()))
            + ".");
    Map<String, List<Sample>> byData = Groups.of(own, this::data);
    byData.forEach(
        (data, alike) ->
            said.add(
                (byData.size() == 1 ? "We use " : "In " + cases(alike) + " we use ") + data + "."));
    Map<String, List<Sample>> cases = Groups.of(own, s -> s.setting(outline));
    Map<String, List<Sample>> byGrid =
        Groups.of(own, s -> SetUpMetrics.grid(requireNonNull(cases.get(s.setting(outline)))));
    byGrid.forEach(
        (grid, alike) ->
            said.add(
                grid.isEmpty()
                    ? ""
                    : (byGrid.size() == 1 ? "The" : "In " + cases(alike) + " the")
                        + " runs are repeated over the grid "
                        + grid
                        + "."));
    said.add(
        Sample.runs(own).anyMatch(run -> !run.spec().after().isEmpty())
            ? "Each point of the grid starts from the iterate at which the one before it ended."
            : "");
    said.add(
        eachWay(
            own,
            s ->
                s.runs().stream().anyMatch(run -> run.resolved().equilibrated())
                    ? "the rows and columns of the data are scaled to like norms before solving"
                    : s.runs().get(0).spec().equilibrate() == Equilibrate.OFF
                        ? "the data are not rescaled"
                        : ""));
    said.add(eachWay(own, s -> steps(s.runs().get(0).resolved().splitting())));
    return said;
  }

  private String data(Sample sample) {
    RunRecord run = sample.runs().get(0);
    InstanceSpec instance = run.spec().instance();
    int seeds = sample.runs().size();
    String standIn = run.caveats().standIn();
    String heldOut =
        instance.test().isEmpty()
            ? ""
            : "; the test loss is measured on the held-out data in " + files(instance.test());
    boolean written = !wording(outline, sample).mayGenerate();
    if (instance.training().isEmpty() && standIn.isEmpty() && !written) {
      return (seeds == 1
              ? "one randomly generated instance"
              : seeds + " randomly generated instances")
          + heldOut;
    }
    return (!instance.training().isEmpty()
            ? "the data in " + files(instance.training())
            : written
                ? "the data given in the problem's file"
                : text(standIn) + " in place of real data")
        + (seeds == 1
            ? ""
            : ", with "
                + seeds
                + (standIn.isEmpty()
                    ? " seeds for whatever else is random, such as noise, batches or the starting"
                        + " point"
                    : " seeds"))
        + heldOut;
  }

  private String files(Map<String, FileRef> files) {
    return Names.listed(
        Groups.distinct(
            List.copyOf(files.values()),
            file ->
                text(file.location().replaceFirst(".*[/\\\\]", ""))
                    + bibliography.cite(
                        "data " + file.location().replaceAll("^\\w+:|/.*", ""),
                        file.credit().stream().toList())));
  }

  private static String steps(Splitting splitting) {
    List<String> each = new ArrayList<>();
    Groups.of(
            splitting.steps().stream().filter(step -> step.kind() != StepKind.OWN).toList(),
            Splitting.Step::kind)
        .forEach(
            (kind, own) -> {
              String blocks =
                  Names.listed(
                      own.stream().map(step -> "$" + symbols(step.block()) + "$").toList());
              each.add(
                  (own.size() == 1 ? "the step in %s is %s" : "the steps in %s are %s")
                      .formatted(blocks, Names.of(kind)));
            });
    return (each.isEmpty() && !splitting.steps().isEmpty()
            ? "no subproblem of ADMM is solved"
            : Names.listed(each))
        + (splitting.reformulation().isEmpty()
            ? ""
            : ", after the problem is reformulated with two blocks, where "
                + text(splitting.reformulation()));
  }

  /**
   * A sentence for each thing that can be said of some of the samples. The commonest comes last,
   * and needs no names.
   */
  private String eachWay(List<Sample> samples, Function<Sample, String> clause) {
    Map<String, List<Sample>> ways = Groups.of(samples, clause);
    String usual =
        Collections.max(ways.entrySet(), Comparator.comparingInt(way -> way.getValue().size()))
            .getKey();
    boolean named = ways.containsKey("");
    List<String> said = new ArrayList<>();
    ways.forEach(
        (text, own) -> {
          if (!text.isEmpty() && (named || !text.equals(usual))) {
            said.add(which(own, samples) + ", " + text + ".");
          }
        });
    if (!named) {
      said.add(StringUtils.capitalize((said.isEmpty() ? "" : "otherwise, ") + usual + "."));
    }
    return String.join("\n", said);
  }

  private String which(List<Sample> some, List<Sample> all) {
    Function<Sample, String> name = s -> Typeset.latex(s.shownName(outline));
    Map<String, List<Sample>> everyone = Groups.of(all, s -> s.setting(outline));
    Map<String, List<Sample>> here = Groups.of(some, s -> s.setting(outline));
    Map<String, List<Sample>> byMethods =
        Groups.of(
            some,
            s -> {
              List<Sample> own = requireNonNull(here.get(s.setting(outline)));
              return own.equals(everyone.get(s.setting(outline)))
                  ? ""
                  : "for " + Names.listed(Groups.distinct(own, name));
            });
    return StringUtils.capitalize(
        byMethods.entrySet().stream()
            .map(
                e ->
                    (e.getKey()
                            + (Groups.of(e.getValue(), s -> s.setting(outline)).size()
                                    == everyone.size()
                                ? ""
                                : " in " + cases(e.getValue())))
                        .strip())
            .collect(Collectors.joining(", and ")));
  }

  private String cases(List<Sample> samples) {
    List<String> names = Groups.distinct(samples, s -> "``" + text(s.setting(outline)) + "''");
    return (names.size() == 1 ? "the case " : "the cases ") + Names.listed(names);
  }

  private String stops(List<Sample> samples) {
    return eachWay(samples, s -> "a run stops " + stop(s.runs().get(0).spec().stop()));
  }

  private static String stop(Stop stop) {
    String measure =
        switch (stop.rule()) {
          case KKT -> "its relative KKT residual";
          case OBJ_ERR ->
              "the larger of its objective error and its relative violation of the constraint";
          default -> "the measure ``" + Names.of(stop.rule()).replace('_', ' ') + "''";
        };
    return (stop.rule() == Stop.Rule.NONE
            ? ""
            : "when %s is at most $%s$, or "
                .formatted(measure, Tex.number(Numbers.brief(stop.tol()))))
        + "after "
        + stop.maxIterations()
        + " iterations"
        + (stop.timeLimit() == null ? "" : " or " + Numbers.brief(stop.seconds()) + " seconds");
  }

  private String machines(List<RunRecord> runs) {
    return Groups.distinct(runs, run -> machine(run.provenance().environment())).stream()
        .collect(
            Collectors.joining(
                "; and ",
                "All runs were made in double precision with splitbench"
                    + bibliography.cite("splitbench")
                    + ", ",
                "."));
  }

  private static String machine(Environment where) {
    return text(
        "version %s (commit %s), on %s with %d thread%s"
            .formatted(
                where.version(),
                where.commit(),
                where.cpu(),
                where.threads(),
                where.threads() == 1 ? "" : "s"));
  }

  /** A block of several variables has a name such as "(X, E)". */
  private static String symbols(String block) {
    return Names.IN_FORMULA
        .matcher(block)
        .replaceAll(name -> Matcher.quoteReplacement(Tex.symbol(name.group())));
  }
}
