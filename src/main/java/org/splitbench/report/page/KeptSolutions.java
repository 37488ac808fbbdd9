package org.splitbench.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.splitbench.report.text.Html.link;
import static org.splitbench.report.text.Html.tag;
import static org.splitbench.report.text.Html.text;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.splitbench.base.Names;
import org.splitbench.base.Numbers;
import org.splitbench.experiment.store.FinishedRun;
import org.splitbench.experiment.store.OutputFolder;
import org.splitbench.experiment.store.Results;
import org.splitbench.experiment.store.Store;
import org.splitbench.report.text.Html;

/** The solutions that an experiment has kept, as one table with a row for each run. */
final class KeptSolutions {
  private static final String FILE = "solutions.csv";

  /** Beyond this many numbers, text is no use. */
  private static final long MOST_NUMBERS = 5_000_000;

  private KeptSolutions() {}

  /** Returns the HTML that leads to them. */
  static Html write(OutputFolder folder, Results results) throws IOException {
    Map<Results.Row, double[]> kept = new LinkedHashMap<>();
    long numbers = 0;
    for (Results.Row row : results.rows()) {
      double[] entries =
          row.run().spec().keepsSolution()
              ? Store.solution(folder.root(), row.run()).orElse(null)
              : null;
      if (entries != null) {
        kept.put(row, entries);
        numbers += entries.length;
      }
      if (numbers > MOST_NUMBERS) {
        return tag(
            "p",
            "Each run's solution is in store/KEY"
                + FinishedRun.SOLUTION
                + ", and runs.csv has the keys.");
      }
    }
    if (kept.isEmpty()) {
      return Html.NONE;
    }
    String file = results.outline().name() + "/" + FILE;
    folder.write(
        file,
        out ->
            print(
                kept,
                CSVFormat.DEFAULT
                    .builder()
                    .setRecordSeparator('\n')
                    .get()
                    .print(new BufferedWriter(new OutputStreamWriter(out, UTF_8)))));
    return PageParts.files(text("The solutions, a row for each run, as"), link(file, "CSV"));
  }

  private static void print(Map<Results.Row, double[]> kept, CSVPrinter csv) throws IOException {
    List<String> varied =
        kept.keySet().stream().flatMap(row -> row.varied().keySet().stream()).distinct().toList();
    int width = kept.values().stream().mapToInt(v -> v.length).max().orElseThrow();
    csv.printRecord(
        Stream.of(
                Stream.of("case", "reading", "label", "seed"),
                varied.stream(),
                IntStream.rangeClosed(1, width).mapToObj(i -> "entry_" + i))
            .flatMap(s -> s));
    for (Map.Entry<Results.Row, double[]> one : kept.entrySet()) {
      Results.Row row = one.getKey();
      double[] v = one.getValue();
      Stream<String> place =
          Stream.of(
              row.cell().caseName(),
              Names.of(row.cell().reading()),
              row.cell().label(),
              Long.toString(row.run().spec().instance().seed()));
      csv.printRecord(
          Stream.of(
                  place,
                  varied.stream().map(name -> row.varied().getOrDefault(name, "")),
                  IntStream.range(0, width).mapToObj(i -> i < v.length ? Numbers.exact(v[i]) : ""))
              .flatMap(s -> s));
    }
    csv.flush();
  }
}
