package org.splitbench.report.table;

import static org.splitbench.base.Metric.EQU_ERR;
import static org.splitbench.base.Metric.ITERATIONS;
import static org.splitbench.base.Metric.KKT;
import static org.splitbench.base.Metric.OBJECTIVE;
import static org.splitbench.base.Metric.OBJ_ERR;
import static org.splitbench.base.Metric.SECONDS;
import static org.splitbench.base.Metric.SNR;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.splitbench.base.Groups;
import org.splitbench.base.Metric;
import org.splitbench.base.Names;
import org.splitbench.base.Numbers;
import org.splitbench.base.Rate;
import org.splitbench.experiment.definition.Condition;
import org.splitbench.experiment.definition.Outline;
import org.splitbench.experiment.definition.OwnMetrics;
import org.splitbench.experiment.definition.RunSpec;
import org.splitbench.experiment.rank.Contest;
import org.splitbench.experiment.store.Results;
import org.splitbench.experiment.store.RunRecord;
import org.splitbench.experiment.yaml.Vocabulary;
import org.splitbench.report.statistics.Pairing;
import org.splitbench.report.statistics.Ranking;
import org.splitbench.report.statistics.Sample;
import org.splitbench.report.statistics.Sensitivity;
import org.splitbench.solve.Reference;
import org.splitbench.solve.Status;
import tech.tablesaw.api.Table;

/** The tables that every experiment gets, and those of its rankings. */
public final class Tables {
  private static final List<Metric> RUN_METRICS =
      List.of(ITERATIONS, OBJECTIVE, SECONDS, EQU_ERR, OBJ_ERR, SNR, KKT);
  private static final List<Metric> USUAL =
      List.of(ITERATIONS, SECONDS, OBJECTIVE, OBJ_ERR, EQU_ERR, SNR);

  private static final String MEDIANS = "A number is the median over the seeds.";

  private Tables() {}

  private record Run(
      String experiment, Condition cell, Map<String, String> varied, RunRecord run) {}

  /** A row a run, over any number of experiments. */
  public static Table runs(List<Results> experiments) {
    List<Run> rows = new ArrayList<>();
    for (Results results : experiments) {
      String name = results.outline().name();
      results.rows().forEach(row -> rows.add(new Run(name, row.cell(), row.varied(), row.run())));
    }
    Listing<Run> outcome = outcome(rows);
    Listing<Run> listing =
        new Listing<>("runs", rows)
            .text("experiment", Run::experiment)
            .text("case", row -> row.cell.caseName())
            .text("reading", row -> Names.of(row.cell.reading()))
            .text("problem", row -> row.run.spec().instance().problem())
            .text("method", row -> row.run.spec().method())
            .text("label", row -> row.cell.label())
            .number("seed", row -> (double) row.run.spec().instance().seed());
    for (String name :
        rows.stream().flatMap(row -> row.varied.keySet().stream()).distinct().toList()) {
      listing.text(
          outcome.has(name) ? "param." + name : name, row -> row.varied.getOrDefault(name, ""));
    }
    listing.append(outcome);
    if (rows.stream().anyMatch(row -> !plugins(row.run.spec()).isEmpty())) {
      listing.text("plugin", row -> plugins(row.run.spec()));
    }
    return listing.values();
  }

  private static Listing<Run> outcome(List<Run> rows) {
    Listing<Run> outcome =
        new Listing<>("outcome", rows).text("status", row -> Names.of(row.run.status()));
    Stream.concat(
            Metric.names(RUN_METRICS).stream(),
            rows.stream().flatMap(row -> row.run.result().measures().keySet().stream()).sorted())
        .distinct()
        .forEach(metric -> outcome.number(metric, row -> row.run.metric(metric)));
    return outcome
        .text("theorem", row -> Names.of(row.run.caveats().theory().standing()))
        .text("theorem_needs", row -> String.join("; ", row.run.caveats().theory().failures()))
        .text("reconstructed", row -> Boolean.toString(row.run.caveats().reconstructed()))
        .text("stand_in", row -> row.run.caveats().standIn())
        .text("contended", row -> Boolean.toString(row.run.timing().contended()))
        .text("error", row -> row.run.result().error())
        .text("key", row -> row.run.key());
  }

  /** The files that the method and the problem came from, unless they are built in. */
  private static String plugins(RunSpec run) {
    return Stream.concat(Stream.ofNullable(run.plugin()), run.instance().code())
        .map(file -> file.location().replaceFirst(".*[/\\\\]", ""))
        .distinct()
        .collect(Collectors.joining("; "));
  }

  /** A row a sample, with medians over the seeds. */
  public static Sheet summary(Results results) {
    List<Sample> samples = Sample.of(results);
    Outline outline = results.outline();
    Listing<Sample> listing =
        new Listing<>("summary", samples)
            .text("case", s -> caseName(s, outline))
            .text("method", Sample::name);
    samples.stream()
        .flatMap(s -> s.varied().keySet().stream())
        .distinct()
        .forEach(name -> listing.text(name, s -> s.varied().getOrDefault(name, "")));
    listing.number("seeds", s -> s.runs().size()).words("status", Tables::statuses);
    boolean contended = results.rows().stream().anyMatch(row -> row.run().timing().contended());
    List<String> notes = new ArrayList<>(List.of(MEDIANS));
    for (Metric metric : summarised(results)) {
      if (samples.stream().anyMatch(s -> s.values(metric).length > 0)) {
        String head = metric.name() + (contended && metric.equals(SECONDS) ? " (contended)" : "");
        listing.number(head, metric.digits(), s -> s.pooled(metric));
        if (metric.isRate()) {
          listing
              .number(head + " from", 2, s -> s.rate(metric).from())
              .number(head + " to", 2, s -> s.rate(metric).to());
          notes.add("%s is the share of all runs, with %s.".formatted(metric, Rate.INTERVAL));
        }
      }
    }
    return listing.text("theorem", Tables::standings).sheet().noted(notes);
  }

  /**
   * Where the optima are given: the objective at which each method ended, beside them. Empty for
   * any other experiment.
   */
  public static Optional<Sheet> optima(Results results) {
    List<Sample> samples = Sample.of(results);
    List<List<Sample>> cases =
        List.copyOf(Groups.of(samples, s -> s.setting(results.outline())).values());
    boolean given =
        samples.stream().allMatch(s -> s.varied().isEmpty())
            && samples.stream().anyMatch(s -> s.runs().get(0).spec().reference().given() != null);
    if (cases.size() < 2 || !given) {
      return Optional.empty();
    }
    Listing<List<Sample>> listing =
        new Listing<>("optima", cases)
            .text("case", group -> caseName(group.get(0), results.outline()))
            .number(
                "given optimum",
                Metric.OBJECTIVE.digits(),
                group ->
                    Optional.ofNullable(group.get(0).runs().get(0).spec().reference().given())
                        .map(Reference::value)
                        .orElse(Double.NaN));
    for (String method : Groups.of(samples, Sample::name).keySet()) {
      listing.number(
          method,
          Metric.OBJECTIVE.digits(),
          group ->
              group.stream()
                  .filter(
                      s -> s.name().equals(method) && s.count(Status.CONVERGED) == s.runs().size())
                  .mapToDouble(s -> s.pooled(Metric.OBJECTIVE))
                  .findFirst()
                  .orElse(Double.NaN));
    }
    return Optional.of(
        listing.sheet().noted(List.of(MEDIANS, "A cell is empty unless all its runs converged.")));
  }

  /** Those that the author has asked for, or else the usual ones and a plug-in's own. */
  private static List<Metric> summarised(Results results) {
    OwnMetrics metrics = results.outline().metrics();
    if (!results.outline().table().isEmpty()) {
      return results.outline().table().stream().map(metrics::named).toList();
    }
    boolean batches = results.rows().stream().anyMatch(row -> row.run().caveats().countsBatches());
    Stream<Metric> own =
        results.rows().stream()
            .flatMap(row -> row.run().result().measures().keySet().stream())
            .distinct()
            .map(metrics::named)
            .filter(metric -> !Metric.DEGRADED.containsValue(metric))
            .filter(
                metric ->
                    metric.equals(Metric.EPOCHS)
                        ? batches
                        : !Vocabulary.METRICS.contains(metric.name())
                            || metric.name().equals(Metric.EPOCHS.name()));
    return Stream.concat(USUAL.stream(), own).distinct().toList();
  }

  /** A run that is said to have ended well may still lie outside its constraint or bounds. */
  private static Cell statuses(Sample sample) {
    int runs = sample.runs().size();
    long outside =
        sample.runs().stream()
            .filter(run -> run.status() != Status.MAX_ITERATIONS && Contest.isViolating(run))
            .count();
    if (outside > 0) {
      return Cell.of(
          sample.statuses() + " (" + (outside < runs ? outside + " " : "") + "violating)");
    }
    boolean broken = sample.lost() == runs || sample.count(Status.FAILED) == runs;
    return Cell.of(sample.statuses()).styled(broken ? Names.of(sample.runs().get(0).status()) : "");
  }

  /** Cases down and methods across, for an experiment with several of both and no grid. */
  public static Optional<Sheet> pivot(Results results, Metric cost) {
    List<Sample> samples = Sample.of(results);
    List<List<Sample>> cases =
        List.copyOf(Groups.of(samples, s -> s.setting(results.outline())).values());
    Set<String> methods = Groups.of(samples, Sample::name).keySet();
    boolean counted =
        samples.stream().allMatch(s -> s.varied().isEmpty() && s.count(Status.COMPLETED) == 0);
    if (cases.size() < 2 || methods.size() < 2 || methods.size() > 12 || !counted) {
      return Optional.empty();
    }
    Listing<List<Sample>> listing =
        new Listing<>((cost.equals(ITERATIONS) ? "" : "median-") + cost, cases)
            .text("case", group -> caseName(group.get(0), results.outline()));
    methods.forEach(method -> listing.text(method, group -> median(group, method, cost)));
    return Optional.of(listing.sheet().noted(List.of(MEDIANS)));
  }

  private static String median(List<Sample> group, String method, Metric cost) {
    for (Sample s : group) {
      if (s.name().equals(method)) {
        String count = s.values(cost).length == 0 ? "" : Numbers.brief(s.pooled(cost));
        return count + (s.allEndedWell() ? "" : " (" + s.statuses() + ")");
      }
    }
    return "";
  }

  private static String caseName(Sample sample, Outline outline) {
    return sample.setting(outline)
        + (Sample.standIns(List.of(sample)).isEmpty() ? "" : " (stand-in data)");
  }

  private static String standings(Sample s) {
    return String.join(
        " or ",
        new TreeSet<>(
            Groups.distinct(s.runs(), run -> Names.of(run.caveats().theory().standing()))));
  }

  public static Sheet ranking(List<Ranking.Place> places, Metric metric, boolean byRatio) {
    // A ratio of times is no surer than the times.
    int digits = metric.isTime() ? metric.digits() : Listing.DIGITS;
    Listing<Ranking.Place> listing =
        new Listing<>("ranking", places)
            .number("rank", Ranking.Place::rank)
            .text("method", Ranking.Place::method)
            .number(
                metric + (byRatio ? " over the best" : " behind the best"),
                digits,
                Ranking.Place::score)
            .number("95% from", p -> StatUtils.percentile(p.resampled(), 2.5))
            .number("95% to", p -> StatUtils.percentile(p.resampled(), 97.5))
            .number("share of resamples first", Ranking.Place::first)
            .number("unsolved", Ranking.Place::unsolved);
    if (places.stream().anyMatch(place -> place.above() > 0)) {
      listing.number("above the best objective", Ranking.Place::above);
    }
    return listing.sheet();
  }

  public static Sheet pairs(List<Pairing> pairs, Metric metric) {
    Listing<Pairing> listing =
        new Listing<>("paired-ratios", pairs)
            .text("method", Pairing::method)
            .text("over", Pairing::winner)
            .number("ratio of " + metric, pair -> pair.ratio().value())
            .number("95% from", pair -> pair.ratio().low())
            .number("95% to", pair -> pair.ratio().high())
            .number("instances", Pairing::instances)
            .number("unsolved", Pairing::unsolved)
            .number("unsolved by the other", Pairing::unsolvedByWinner)
            .number("unpaired", Pairing::unpaired);
    if (pairs.stream().anyMatch(pair -> pair.ratio().hasTwoIntervals())) {
      listing
          .number("95% over problems, from", pair -> pair.ratio().overProblems().low())
          .number("95% over problems, to", pair -> pair.ratio().overProblems().high());
    }
    return listing.sheet();
  }

  /** Methods down, in the order of their places, and cases across. */
  public static Sheet byCase(Ranking ranking, List<Ranking.Place> places) {
    List<String> names = ranking.methods().stream().map(Sample::name).toList();
    Listing<Ranking.Place> listing =
        new Listing<>("ranking-by-case", places).text("method", Ranking.Place::method);
    ranking
        .byCase()
        .forEach(
            (name, scores) -> listing.number(name, place -> scores[names.indexOf(place.method())]));
    return listing.sheet();
  }

  /** The values of {@link #sobol}. */
  public static Table indices(List<Sensitivity> all) {
    return sobol(all).values();
  }

  /** A row a parameter. */
  public static Sheet sobol(List<Sensitivity> all) {
    record Row(Sensitivity owner, Sensitivity.Effect effect) {}
    List<Row> rows =
        all.stream()
            .flatMap(found -> found.effects().stream().map(effect -> new Row(found, effect)))
            .toList();
    Listing<Row> listing =
        new Listing<>("indices", rows)
            .text("parameter", row -> row.effect.parameter())
            .number("first", row -> row.effect.indices().first().value())
            .number("total", row -> row.effect.indices().total().value())
            .number("first_low", row -> row.effect.indices().first().low())
            .number("first_high", row -> row.effect.indices().first().high())
            .number("total_low", row -> row.effect.indices().total().low())
            .number("total_high", row -> row.effect.indices().total().high())
            .number("good_from", row -> row.effect.goodFrom())
            .number("good_to", row -> row.effect.goodTo())
            .text("unit", row -> row.effect.unit().replace("* ", ""))
            .number("total_on_unsolved", row -> row.effect.onFailure())
            .text("method", row -> row.owner.method())
            .text("case", row -> row.owner.caseName())
            .number("diverged", row -> row.owner.share(Status.DIVERGED))
            .number("capped", row -> row.owner.share(Status.MAX_ITERATIONS));
    for (Status status : Status.values()) {
      if (status.isCertificate() && all.stream().anyMatch(found -> found.share(status) > 0)) {
        listing.number(Names.of(status), row -> row.owner.share(status));
      }
    }
    return listing.sheet();
  }
}
