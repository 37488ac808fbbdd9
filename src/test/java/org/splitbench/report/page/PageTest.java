package org.splitbench.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splitbench.Cli;

class PageTest {
  @TempDir Path folder;

  @Test
  void labelsStayTextAndInsideTheFolder() throws Exception {
    String label = "=<script>x</script> \\input{a} 5% & $|";
    Path file =
        Files.writeString(
            folder.resolve("e.yaml"),
            "title: '<img src=x>'\n"
                + "problem: lasso\n"
                + "set: {m: 5, n: 9}\n"
                + "cases: [{name: ../../../escape}]\n"
                + "methods: [{method: admm, label: '"
                + label
                + "'}]\n");
    Path out = folder.resolve("a/b/out");
    Cli.ok("run", file, "--out", out);
    assertThat(out.resolve("index.html"))
        .content(UTF_8)
        .doesNotContain("<script>x", "<img src=x")
        .contains("&lt;script&gt;");
    assertThat(out.resolve("e/escape-by-iteration.js")).content(UTF_8).doesNotContain("<script");
    assertThat(out.resolve("e/summary.tex"))
        .content()
        .contains("\\textbackslash{}input\\{a\\} 5\\% \\& \\$", "\\toprule");
    assertThat(Cli.csv(out.resolve("runs.csv")).get(0)).containsEntry("label", "'" + label);
    var svg =
        javax.xml.parsers.DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(out.resolve("e/escape-by-iteration.svg").toFile());
    assertThat(svg.getElementsByTagName("script").getLength()).isZero();
    assertThat(svg.getDocumentElement().getTextContent()).contains(label);
    try (Stream<Path> files = Files.walk(folder)) {
      assertThat(files.filter(Files::isRegularFile))
          .allMatch(path -> path.equals(file) || path.startsWith(out));
    }
  }

  @Test
  void withoutFontsTheTablesAreStillWritten() throws Exception {
    assumeTrue(
        System.getProperty("os.name").equals("Linux"),
        "skipped: only on Linux do the fonts come from fontconfig");
    Path config = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig></fontconfig>");
    Path out = folder.resolve("out");
    ProcessBuilder command =
        Cli.command(
            folder.resolve("log"),
            List.of("-Duser.home=" + folder),
            "solve lasso --method admm --set m=5 --set n=9 --reference none --out",
            out);
    command.environment().put("FONTCONFIG_FILE", config.toString());
    assertThat(command.start().waitFor()).isZero();
    assertThat(Files.readAllLines(folder.resolve("log")))
        .filteredOn(line -> line.contains("font"))
        .singleElement()
        .asString()
        .contains("install fontconfig");
    assertThat(out.resolve("report/summary.tex")).isNotEmptyFile();
    assertThat(out.resolve("index.html")).content(UTF_8).doesNotContain("<img");
  }
}
