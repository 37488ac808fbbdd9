package org.splitbench.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.splitbench.report.text.Html.each;
import static org.splitbench.report.text.Html.tag;
import static org.splitbench.report.text.Html.text;

import java.util.List;
import org.splitbench.experiment.definition.Outline;
import org.splitbench.report.text.Html;

/** What all pages are made of. A part with nothing in it is left out. */
final class PageParts {
  private PageParts() {}

  static Html paragraphs(List<String> texts) {
    return each(texts, text -> tag("p", text));
  }

  static Html notice(String text) {
    return tag("p", text).styled("notice").when(!text.isEmpty());
  }

  /** A line in small print, for links to files. */
  static Html files(Html... pieces) {
    return tag("p", Html.spaced(pieces)).styled("files");
  }

  static Html command(Outline outline) {
    Html typed = tag("code", "splitbench " + outline.command() + " --out DIR");
    return tag("p", text("Remake it with "), typed).styled("command");
  }

  static Html list(List<String> items) {
    return tag("ul", each(items, item -> tag("li", item))).when(!items.isEmpty());
  }

  static Html fold(String summary, boolean open, Html... body) {
    Html inside = Html.all(body);
    Html fold = tag("details", tag("summary", summary), inside);
    return (open ? fold.with("open", "") : fold).when(!inside.isEmpty());
  }

  /** A whole file. */
  static byte[] page(String title, Html... body) {
    Html head =
        tag(
            "head",
            tag("meta").with("charset", "utf-8"),
            tag("meta")
                .with("name", "viewport")
                .with("content", "width=device-width, initial-scale=1"),
            tag("link").with("rel", "icon").with("href", "data:,"),
            tag("title", title),
            Html.resource("style", "report.css"),
            each(List.of("plot.js", "explore.js"), name -> Html.resource("script", name))
                .when(Html.all(body).has("data-points")));
    return ("<!doctype html>\n" + tag("html", head, tag("body", body)).with("lang", "en"))
        .getBytes(UTF_8);
  }
}
