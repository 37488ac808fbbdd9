package org.splitbench.experiment.foreign;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitbench.Cli;

/** Each fault fails its own run, names its place, and leaves no process. */
class BadScriptsTest {
  private static final String PYTHON =
      """
      import os, ctypes, numpy as np
      def solve(problem, fault="none"):
          x, y, lam = problem.start()
          yield y
          if fault == "raises": 1 / 0
          if fault == "imports": import absent_module
          if fault == "shape": yield y[1:]
          if fault == "nan": yield y * np.nan
          if fault == "call": problem.y.prox(x, 1)
          if fault == "key": yield {"z": y}
          if fault == "half": yield {"y": y}
          if fault == "none": yield None
          if fault == "crash": ctypes.string_at(0)
          if fault == "exits": os._exit(7)
          if fault == "returns": return
          if fault == "data": problem.data["C"]
          while fault == "hangs": os.system("sleep 0.1")
          while True:
              yield y
      """;

  private static final String OCTAVE =
      """
      function method = bad()
        method = struct('params', struct('fault', 'well'), 'solve', @solve);
      end
      function solve(problem, params, yield)
        [x, y, lam] = problem.start();
        disp('begun');
        if strcmp(params.fault, 'raises'), error('mine'); end
        if strcmp(params.fault, 'shape'), yield([y, y]); end
        if strcmp(params.fault, 'call'), problem.y.prox(x, 1); end
        if strcmp(params.fault, 'exits'), exit(7); end
        while true, yield(y); end
      end
      """;

  @TempDir Path folder;

  @BeforeAll
  static void findPython() throws InterruptedException {
    Scripts.needPython();
  }

  /** The status and the stored record of each value of the parameter fault. */
  private Map<String, String> sweep(Path script, String faults) throws IOException {
    Path out = folder.resolve("out");
    Cli done =
        Cli.run(
            "sweep",
            Scripts.LASSO,
            "--iterations 3 --time-limit 1 --grid fault=" + faults,
            "--plugin",
            script,
            "--out",
            out);
    assertThat(done.status()).isEqualTo(1);
    assertThat(
            ProcessHandle.current()
                .descendants()
                .filter(ProcessHandle::isAlive)
                .map(process -> process.info().commandLine().orElse("")))
        .noneMatch(line -> line.contains("splitbench_host"));
    Map<String, String> endings = new HashMap<>();
    for (Map<String, String> run : Cli.csv(out.resolve("runs.csv"))) {
      endings.put(
          run.get("fault"),
          run.get("status")
              + " "
              + JsonParser.parseString(
                  Files.readString(out.resolve("store/" + run.get("key") + ".json"))));
    }
    return endings;
  }

  @Test
  void inPython() throws IOException {
    Path script = Files.writeString(folder.resolve("bad.py"), PYTHON);
    Map<String, String> said =
        sweep(
            script,
            "raises,imports,shape,nan,call,key,half,none,crash,exits,returns,data,hangs,well");
    assertThat(said.get("raises")).startsWith("failed").contains(script + ":5: ZeroDivisionError");
    assertThat(said.get("imports")).contains(script + ":6: ModuleNotFoundError", "absent_module");
    assertThat(said.get("shape")).contains(script + ":7", "40 entries", "one of 39");
    assertThat(said.get("nan")).startsWith("failed").contains(script + ":8", "has NaN");
    assertThat(said.get("call")).contains(script + ":9", "y must", "vector of 40");
    assertThat(said.get("key")).contains(script + ":10", "multiplier, x, y");
    assertThat(said.get("half")).contains(script + ":11", "both x and y");
    assertThat(said.get("none")).contains(script + ":12", "NoneType");
    assertThat(said.get("crash")).startsWith("failed").contains(script + ":13", "signal 11");
    assertThat(said.get("exits")).contains("ended with status 7");
    assertThat(said.get("returns")).contains("solve has returned");
    assertThat(said.get("data")).contains(script + ":16", "no data 'C'; it has A, b");
    assertThat(said.get("hangs")).startsWith("time_limit").contains(script + ":17", "killed");
    assertThat(said.get("well")).startsWith("completed");
  }

  @Test
  void aRunThatWasKilledVerifiesAsFarAsItGot() throws IOException {
    Path script =
        Files.writeString(
            folder.resolve("late.py"),
            Files.readString(Scripts.EXAMPLES.resolve("plain_admm.py"))
                    .replace("while True:", "for _ in range(41):")
                + "    __import__('time').sleep(60)\n");
    Cli.run(
        "solve",
        Scripts.LASSO,
        "--time-limit 0.5 --iterations 99 --plugin",
        script,
        "--out",
        folder.resolve("out"));
    assertThat(Cli.result(folder.resolve("out")).get("iterations").getAsInt()).isEqualTo(41);
    assertThat(Cli.ok("verify", folder.resolve("out")).out()).contains("all agree");
  }

  @Test
  void aMultiplierOfTheOtherSignIsNamed() throws IOException {
    String flipped =
        Files.readString(Scripts.EXAMPLES.resolve("plain_admm.py")).replace(": lam}", ": -lam}");
    Cli done =
        Cli.run(
            "solve",
            Scripts.LASSO,
            "--max-iterations 300 --plugin",
            Files.writeString(folder.resolve("sign.py"), flipped),
            "--out",
            folder.resolve("out"));
    assertThat(done.out()).contains("other sign");
  }

  @Test
  void inOctave() throws Exception {
    Scripts.needInterpreterOf("bad.m");
    Path script = Files.writeString(folder.resolve("bad.m"), OCTAVE);
    Map<String, String> said = sweep(script, "raises,shape,call,exits,well");
    assertThat(said.get("raises")).startsWith("failed").contains(script + ":7: mine");
    assertThat(said.get("shape")).contains(script + ":8", "40 x 2");
    assertThat(said.get("call")).contains(script + ":9", "y must", "vector of 40");
    assertThat(said.get("exits")).contains("status 7", "begun");
    assertThat(said.get("well")).startsWith("completed").contains(".log");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "import absent_module|mine.py:1: ModuleNotFoundError",
        "1 +|mine.py:1: SyntaxError",
        "RANGES = {'tau': '0:1'}|RANGES names tau",
        "|SPLITBENCH_PYTHON"
      })
  void oneThatCannotBeLoadedFailsAlone(String first, String cause) throws IOException {
    Files.writeString(
        folder.resolve("mine.py"),
        (first == null ? "" : first) + "\ndef solve(problem, rho=1.0):\n    yield 0\n");
    Path file =
        Files.writeString(
            folder.resolve("e.yaml"),
            "{problem: lasso, set: {m: 5, n: 9}, plugins: [mine.py], methods: [admm, {method: mine,"
                + " params: {rho: 2}}]}");
    String python = System.getProperty("splitbench.python");
    System.setProperty("splitbench.python", first == null ? "absent-python" : python);
    try {
      assertThat(Cli.run("run", file, "--figures svg --out", folder.resolve("out")).err())
          .contains("mine on lasso", cause);
    } finally {
      System.setProperty("splitbench.python", python);
    }
    assertThat(Cli.csv(folder.resolve("out/runs.csv")))
        .map(run -> run.get("status"))
        .containsExactly("converged", "failed");
  }
}
