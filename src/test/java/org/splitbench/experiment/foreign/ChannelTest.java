package org.splitbench.experiment.foreign;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class ChannelTest {
  @Test
  void whatComesBeforeTheGreetingIsPassedOnWhole() throws IOException {
    String noise = "one\n\0split\0";
    ByteArrayInputStream in =
        new ByteArrayInputStream((noise + "\0splitbench\nx").getBytes(StandardCharsets.UTF_8));
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    new Channel(in, OutputStream.nullOutputStream()).awaitGreeting(printed);
    assertThat(printed.toString(StandardCharsets.UTF_8)).isEqualTo(noise);
    assertThat(in).hasContent("x");
  }
}
