package org.splitbench.report.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.StringEscapeUtils;
import org.splitbench.Cli;
import org.splitbench.base.Names;

/**
 * Runs a script beside a report. Chromium's window is never as narrow as a phone, so the script
 * opens the pages in a frame.
 */
final class Chromium {
  private Chromium() {}

  /** Returns the title that the script has left. */
  static String probe(String script, Path site, int width) throws Exception {
    assumeTrue(Cli.works("chromium", "--version"), "skipped: no Chromium on the PATH");
    Path probe =
        Files.writeString(
            site.resolve("probe.html"),
            "<meta charset=\"utf-8\"><iframe width=\"%d\" height=\"800\"></iframe><script>%s</script>"
                .formatted(width, Files.readString(Path.of("src/test/resources", script))));
    List<String> command =
        new ArrayList<>(
            Names.list(
                "chromium --headless --disable-gpu --disable-quic --no-first-run"
                    + " --disable-background-networking --disable-component-update --disable-sync"
                    + " --window-size=1400,900 --allow-file-access-from-files"
                    + " --virtual-time-budget=60000 --dump-dom"));
    command.addAll(
        List.of(
            "--host-resolver-rules=MAP * ~NOTFOUND",
            "--user-data-dir=" + site.resolveSibling("profile"),
            probe.toUri().toString()));
    if (System.getProperty("user.name").equals("root")) {
      command.add(1, "--no-sandbox");
    }
    Path dom = site.resolveSibling("dom");
    Process browser =
        new ProcessBuilder(command)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .redirectOutput(dom.toFile())
            .start();
    assertThat(browser.waitFor(90, TimeUnit.SECONDS)).isTrue();
    return StringEscapeUtils.unescapeHtml4(
        StringUtils.substringBetween(Files.readString(dom), "<title>", "</title>"));
  }
}
