package org.splitbench.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.apache.commons.lang3.StringUtils;
import org.splitbench.Cli;
import org.splitbench.base.Names;

/**
 * Runs a script beside a report. Chromium's window is never as narrow as a phone, so the script
 * opens the pages in a frame. It runs in real time: under a virtual clock, a busy machine may paint
 * nothing while a script waits, and a figure loads only once it has been painted.
 */
final class Chromium {
  private static final String PAGE =
      """
      <meta charset="utf-8"><iframe width="%d" height="800"></iframe><script>
      const report = text => console.log('reported:' + encodeURIComponent(text));
      const frame = document.querySelector('iframe');
      const painted = () => new Promise(done => requestAnimationFrame(() => setTimeout(done)));
      %s</script>\
      """;

  private Chromium() {}

  /** Returns the text that the script gives to {@code report}. */
  static String probe(String script, Path site, int width) throws Exception {
    assumeTrue(Cli.works("chromium", "--version"), "skipped: no Chromium on the PATH");
    Path probe =
        Files.writeString(
            site.resolve("probe.html"),
            PAGE.formatted(width, Files.readString(Path.of("src/test/resources", script))));
    List<String> command =
        new ArrayList<>(
            Names.list(
                "chromium --headless --disable-gpu --disable-quic --no-first-run"
                    + " --disable-background-networking --disable-component-update --disable-sync"
                    + " --window-size=1400,900 --allow-file-access-from-files"
                    + " --enable-logging=stderr"));
    command.addAll(
        List.of(
            "--host-resolver-rules=MAP * ~NOTFOUND",
            "--user-data-dir=" + site.resolveSibling("profile-" + width),
            probe.toUri().toString()));
    if (System.getProperty("user.name").equals("root")) {
      command.add(1, "--no-sandbox");
    }
    Process browser =
        new ProcessBuilder(command).redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
    try {
      return CompletableFuture.supplyAsync(() -> reported(browser)).get(120, TimeUnit.SECONDS);
    } finally {
      end(browser);
    }
  }

  private static String reported(Process browser) {
    return browser
        .errorReader(UTF_8)
        .lines()
        .map(line -> StringUtils.substringBetween(line, "\"reported:", "\""))
        .filter(Objects::nonNull)
        .map(text -> URLDecoder.decode(text, UTF_8))
        .findFirst()
        .orElseThrow();
  }

  /** No process may still write to the profile when the test's folder is deleted. */
  private static void end(Process browser) throws InterruptedException {
    List<ProcessHandle> children = browser.descendants().toList();
    browser.destroy();
    browser.waitFor(30, TimeUnit.SECONDS);
    browser.destroyForcibly();
    children.forEach(ProcessHandle::destroyForcibly);
  }
}
