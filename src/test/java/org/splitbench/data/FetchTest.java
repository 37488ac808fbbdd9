package org.splitbench.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splitbench.Cli;
import org.splitbench.base.Sha256;

class FetchTest {
  private static final byte[] CONTENT = "1,2\n".getBytes(UTF_8);

  @TempDir Path folder;
  private HttpServer server;
  private String address;
  private final List<String> asked = Collections.synchronizedList(new ArrayList<>());

  @BeforeEach
  void serve() throws IOException {
    server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.createContext(
        "/",
        exchange -> {
          asked.add(exchange.getRequestURI().getRawPath());
          exchange.sendResponseHeaders(
              asked.get(asked.size() - 1).contains("absent") ? 404 : 200, CONTENT.length);
          exchange.getResponseBody().write(CONTENT);
          exchange.close();
        });
    server.start();
    address = "http://127.0.0.1:" + server.getAddress().getPort();
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  @Test
  void downloadsOnceAndVerifies() throws IOException {
    Catalogue.Entry entry =
        new Catalogue.Entry("set/a+b.csv", Sha256.of(CONTENT), address + "/source");
    assertThat(new Fetcher(folder, null).fetch(entry)).isTrue();
    assertThat(new Fetcher(folder, null).fetch(entry)).isFalse();
    assertThat(new Fetcher(folder.resolve("other"), address).fetch(entry)).isTrue();
    assertThat(folder.resolve("set/a+b.csv")).hasBinaryContent(CONTENT);
    assertThat(asked).containsExactly("/source", "/set/a%2Bb.csv");
  }

  @Test
  void keepsNothingThatFailsAndOverwritesNothing() throws IOException {
    assertThatThrownBy(
            () ->
                new Fetcher(folder, null)
                    .fetch(new Catalogue.Entry("a", "00", address + "/absent")))
        .hasMessageContaining("does not have it");
    assertThat(folder).isEmptyDirectory();
    Files.writeString(folder.resolve("a"), "mine");
    assertThatThrownBy(
            () ->
                new Fetcher(folder, null)
                    .fetch(new Catalogue.Entry("a", Sha256.of(CONTENT), address)))
        .hasMessageContaining("left as it is");
    assertThat(folder.resolve("a")).hasContent("mine");
  }

  @Test
  void theCommandShowsTheTermsAndRefusesAWrongFile() {
    String before = System.setProperty("splitbench.data", folder.toString());
    try {
      Cli done = Cli.run("datasets fetch images/cameraman.png --mirror", address);
      assertThat(done.status()).isEqualTo(1);
      assertThat(done.out()).contains("non-commercial use only", "Massachusetts");
      assertThat(done.err()).contains("not the catalogue's");
      assertThat(folder).isEmptyDirectory();
    } finally {
      System.setProperty("splitbench.data", before);
    }
  }
}
