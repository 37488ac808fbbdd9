package org.splitbench.experiment.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.splitbench.Cli;
import org.splitbench.data.Text;

class StoreTest {
  private static final String SWEEP =
      "sweep linear-equations --method 2p-admm --set p=200 --grid sigma=log:0.5:50:10 --seeds 6"
          + " --iterations 6000 --reference none";

  @TempDir Path folder;

  private long stored(Path out) throws IOException {
    if (!Files.isDirectory(out.resolve("store"))) {
      return 0;
    }
    try (Stream<Path> files = Files.list(out.resolve("store"))) {
      return files.filter(file -> file.toString().endsWith(".json")).count();
    }
  }

  @Test
  void theNumbersAreTheSameOnOneWorkerOnTwoAndAfterAKill() throws Exception {
    Cli.ok(SWEEP, "--out", folder.resolve("one"));
    Cli.ok(SWEEP, "--jobs 2 --out", folder.resolve("two"));
    Path killed = folder.resolve("killed");
    Process process = Cli.start(folder.resolve("log"), List.of(), SWEEP, "--out", killed);
    while (process.isAlive() && stored(killed) < 5) {
      Thread.sleep(2);
    }
    process.destroyForcibly().waitFor();
    long kept = stored(killed);
    assertThat(kept).isBetween(5L, 59L);
    assertThat(Cli.ok(SWEEP, "--out", killed).err())
        .contains("60 runs, " + (60 - kept) + " to compute");
    assertThat(Cli.numbers(folder.resolve("one")))
        .hasSize(60)
        .isEqualTo(Cli.numbers(folder.resolve("two")))
        .isEqualTo(Cli.numbers(killed));
    assertThat(Cli.csv(folder.resolve("one/runs.csv")))
        .allMatch(row -> row.get("contended").equals("false"));
    assertThat(Cli.csv(folder.resolve("two/runs.csv")))
        .allMatch(row -> row.get("contended").equals("true"));
  }

  @Test
  void twoCommandsOnOneFolderTakeTurns() throws Exception {
    Path out = folder.resolve("out");
    Process first = Cli.start(folder.resolve("first"), List.of(), SWEEP, "--out", out);
    Process second = Cli.start(folder.resolve("second"), List.of(), SWEEP, "--out", out);
    assertThat(List.of(first.waitFor(), second.waitFor())).containsOnly(0);
    assertThat(
            Files.readString(folder.resolve("first")) + Files.readString(folder.resolve("second")))
        .contains("60 to compute", " 0 to compute");
    assertThat(Cli.numbers(out)).hasSize(60);
  }

  /** With an empty cache of native libraries, since unpacking those takes a lock too. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void aFileSystemWithoutLocksGetsOneWarning() throws Exception {
    String mock = folder.resolve("nolock.so").toString();
    String source = "src/test/resources/faults/outside/nolock.c";
    assumeTrue(Cli.works("gcc", "-shared", "-fPIC", "-o", mock, source, "-ldl"), "skipped: no gcc");
    Path log = folder.resolve("log");
    ProcessBuilder command =
        Cli.command(
            log,
            List.of("-Dorg.bytedeco.javacpp.cachedir=" + folder.resolve("cache")),
            "solve lasso --method admm --set m=5 --set n=9 --figures svg --out",
            folder.resolve("out"));
    command.environment().put("LD_PRELOAD", mock);
    int status = command.start().waitFor();
    assertThat(status).as(Files.readString(log)).isZero();
    assertThat(Files.readString(log)).containsOnlyOnce("cannot be locked").contains("converged");
  }

  /** A file where the store's folder should be fails every write, as a full disk does. */
  @Test
  void aFailedWriteEndsTheCommandAndTheSameCommandRecovers() throws IOException {
    String small = "sweep lasso --method admm --set m=5 --set n=9 --grid beta=1,2 --jobs 2 --out";
    Files.writeString(folder.resolve("store"), "in the way");
    assertThat(Cli.run(small, folder).status()).isEqualTo(1);
    Files.delete(folder.resolve("store"));
    Cli.ok(small, folder);
    Files.writeString(
        folder.resolve("store").resolve(Cli.numbers(folder).get(0).get("key") + ".json"),
        "{\"form");
    assertThat(Cli.ok(small, folder).err()).contains("2 runs", " 1 to compute");
  }

  @Test
  void onlyAChangeOfContentRecomputes() throws IOException {
    Path data = Files.writeString(folder.resolve("d.csv"), "1.0,2,3\n4,5,7\n2,0,1\n");
    String head = "problem: lasso\ndata: {A: \"d.csv#features\", b: \"d.csv#labels\"}\n";
    Path file =
        Files.writeString(
            folder.resolve("e.yaml"), head + "set: {sigma: 1e-3}\nmethods: [admm, bprsm]\n");
    Path out = folder.resolve("out");
    assertThat(Cli.ok("run", file, "--out", out).err()).contains("2 to compute");
    Files.writeString(
        file,
        head + "set: {sigma: 0.001}\nmethods: [{method: bprsm, label: renamed}, admm, sb-admm]\n");
    assertThat(Cli.ok("run", file, "--out", out).err()).contains("3 runs", " 1 to compute");
    assertThat(Cli.ok("verify", out).out()).contains("3 runs made again; all agree");
    Files.writeString(data, "1.0,2,3\n4,5,7\n2,0,2\n");
    assertThat(Cli.run("verify", out))
        .matches(done -> done.status() == 1 && done.out().contains("SHA-256"));
    assertThat(Cli.ok("run", file, "--out", out).err()).contains("3 to compute");
  }

  @Test
  void verifyFindsAChangedNumberAndSaysWhenOtherCodeMayExplainIt() throws IOException {
    Cli.ok(
        "sweep lasso --method admm --set m=5 --set n=9 --grid beta=1,2 --iterations 7 --out",
        folder);
    editResults("\"iterations\":7", "\"iterations\":8");
    assertThat(Cli.run("verify", folder))
        .matches(
            done -> done.status() == 1 && done.out().matches("(?s).*iterations\\D+8\\D+7\\b.*"))
        .matches(done -> !done.out().contains("last bits"));
    editResults("\"code\":\"\\w+", "\"code\":\"older");
    assertThat(Cli.run("verify", folder).out()).contains("code was \"older\"", "last bits");
  }

  private void editResults(String pattern, String replacement) throws IOException {
    Path file = folder.resolve("sweep").resolve(Results.FILE);
    String text = Text.read(file).replaceFirst(pattern, replacement);
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(text.getBytes(UTF_8));
    }
  }

  @Test
  void oneFailedRunDoesNotStopTheOthers() throws IOException {
    Cli done =
        Cli.run(
            "sweep lasso --method admm --set m=5 --set n=9 --grid nonzeros=2,20,3 --out", folder);
    assertThat(done.status()).isEqualTo(2);
    assertThat(done.err()).contains("cannot have 20 nonzeros");
    assertThat(Cli.csv(folder.resolve("runs.csv")))
        .extracting(row -> row.get("nonzeros") + " " + row.get("status"))
        .containsExactly("2 converged", "20 failed", "3 converged");
  }

  @Test
  void aFileOfTheUsersIsNeverOverwrittenAndAnEditIsNeverLost() throws IOException {
    String small = "sweep lasso --method admm --set m=5 --set n=9 --grid beta=1,2 --out";
    Files.writeString(folder.resolve("runs.csv"), "mine");
    assertThat(Cli.run(small, folder))
        .matches(done -> done.status() == 2 && done.err().contains("not written"));
    assertThat(folder.resolve("runs.csv")).hasContent("mine");
    Files.delete(folder.resolve("runs.csv"));
    Cli.ok(small, folder);
    Files.writeString(folder.resolve("sweep/summary.tex"), "polished");
    Cli.ok("report", folder);
    assertThat(folder.resolve("sweep/summary.tex.edited-1")).hasContent("polished");
  }

  @Test
  void aTightMemoryBudgetStillRunsEverything() throws IOException {
    Cli.ok(
        "sweep lasso --method admm --set m=5 --set n=9 --grid beta=1,2 --seeds 3 --jobs 2 --memory"
            + " 1e-9 --out",
        folder);
    assertThat(Cli.csv(folder.resolve("runs.csv")))
        .hasSize(6)
        .allMatch(row -> row.get("status").equals("converged"));
  }

  /** The folder was stored by the first release, and must never be made again. */
  @Test
  void aFolderOfFormatOneOpensWhole() throws IOException {
    Path stored = Path.of("src/test/resources/format-1");
    org.apache.commons.io.FileUtils.copyDirectory(stored.toFile(), folder.toFile());
    Cli.ok("report", folder);
    for (String table : List.of("runs.csv", "verdicts.csv")) {
      List<Map<String, String>> before = Cli.csv(stored.resolve(table));
      List<Map<String, String>> now = Cli.csv(folder.resolve(table));
      // A verdict is judged anew, so its reason is in the words of the present rules.
      before.forEach(row -> row.remove("reason"));
      assertThat(now).hasSameSizeAs(before).isNotEmpty();
      IntStream.range(0, before.size())
          .forEach(i -> assertThat(now.get(i)).containsAllEntriesOf(before.get(i)));
    }
    assertThat(folder.resolve("fixture/small-printed-by-iteration.svg")).isNotEmptyFile();
    Cli.ok("run", folder.resolve("fixture/experiment.yaml"), "--out", folder.resolve("again"));
    assertThat(Cli.csv(folder.resolve("again/runs.csv")))
        .extracting(row -> row.get("status"))
        .isEqualTo(
            Cli.csv(stored.resolve("runs.csv")).stream().map(row -> row.get("status")).toList());
  }
}
