package org.splitbench.report.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.splitbench.report.text.Html.all;
import static org.splitbench.report.text.Html.link;
import static org.splitbench.report.text.Html.spaced;
import static org.splitbench.report.text.Html.tag;
import static org.splitbench.report.text.Html.text;

import org.junit.jupiter.api.Test;
import org.splitbench.experiment.definition.Label;

class HtmlTest {
  @Test
  void textAndAttributesAreEscapedOnce() {
    assertThat(tag("b", link("a\"b&c", "<i> &amp;")))
        .hasToString("<b><a href=\"a&quot;b&amp;c\">&lt;i&gt; &amp;amp;</a></b>");
    assertThat(Typeset.html(new Label("x_{<}^2", true)))
        .hasToString("x<sub>&lt;</sub><sup>2</sup>");
  }

  @Test
  void whatIsEmptyLeavesNoTrace() {
    Html nothing = all(tag("p", ""), text(""), tag("td").when(false));
    assertThat(nothing.isEmpty()).isTrue();
    assertThat(tag("td").isEmpty()).isFalse();
    assertThat(spaced(nothing, text("a"), nothing, text("b"))).hasToString("a b");
  }

  @Test
  void anElementIsNotChangedByWhatIsMadeFromIt() {
    Html input = tag("input").styled("a");
    assertThat(input.styled("").styled("b").with("hidden", ""))
        .hasToString("<input class=\"a b\" hidden>");
    assertThat(input).hasToString("<input class=\"a\">");
  }

  @Test
  void aLinkCanBeTakenOutAtAnyDepth() {
    assertThat(tag("td", all(link("#x", tag("b", "1")), text("<a>"))).styled("c").withoutLinks())
        .hasToString("<td class=\"c\"><b>1</b>&lt;a&gt;</td>");
  }
}
