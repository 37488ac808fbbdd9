package org.splitbench.report.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.text.StringEscapeUtils;
import org.splitbench.base.Names;
import org.splitbench.experiment.definition.RunningCode;

/**
 * A piece of a page: some text, an element, or several pieces in a row. It never changes. Text is
 * escaped here alone, and no string can become markup.
 */
public final class Html {
  public static final Html NONE = all();

  private static final Set<String> UNCLOSED = Set.of("img", "input", "link", "meta", "source");

  /** A line may end after these without changing what is shown. */
  private static final Set<String> BLOCKS =
      Set.copyOf(
          Names.list(
              "html head meta link title style script body header nav section div form figure h1 h2"
                  + " h3 p ul li dl dt dd table thead tbody tr"));

  private final String tag;
  private final Map<String, String> attributes;
  private final List<Html> children;
  private final String escaped;

  private Html(String tag, Map<String, String> attributes, List<Html> children, String escaped) {
    this.tag = tag;
    this.attributes = attributes;
    this.children = children;
    this.escaped = escaped;
  }

  public static Html text(String text) {
    return new Html("", Map.of(), List.of(), escape(text));
  }

  public static Html tag(String name, Html... children) {
    return new Html(name, Map.of(), List.of(children), "");
  }

  /** Nothing, if the text is empty. */
  public static Html tag(String name, String text) {
    return text.isEmpty() ? NONE : tag(name, text(text));
  }

  public static Html link(String target, Html content) {
    return tag("a", content).with("href", target);
  }

  public static Html link(String target, String text) {
    return link(target, text(text));
  }

  /** A style sheet or a script among the report's own resources, as it is. */
  public static Html resource(String tag, String name) {
    String source = new String(RunningCode.read("org/splitbench/report/" + name), UTF_8);
    return new Html(tag, Map.of(), List.of(), "\n" + source);
  }

  public static Html all(Html... pieces) {
    return tag("", pieces);
  }

  public static Html all(List<Html> pieces) {
    return new Html("", Map.of(), List.copyOf(pieces), "");
  }

  public static <T> Html each(Collection<T> items, Function<T, Html> piece) {
    return all(items.stream().map(piece).toList());
  }

  /** With a space between any two that are not empty. */
  public static Html spaced(List<Html> pieces) {
    List<Html> row = new ArrayList<>();
    for (Html piece : pieces) {
      if (!piece.isEmpty()) {
        row.add(row.isEmpty() ? piece : all(text(" "), piece));
      }
    }
    return all(row);
  }

  public static Html spaced(Html... pieces) {
    return spaced(List.of(pieces));
  }

  /** This element with an attribute. One such as "open" needs no value. */
  public Html with(String name, Object value) {
    Map<String, String> more = new LinkedHashMap<>(attributes);
    more.put(name, value.toString());
    return new Html(tag, more, children, escaped);
  }

  /** This element in one more CSS class, unless that is empty. */
  public Html styled(String style) {
    return style.isEmpty()
        ? this
        : with("class", (attributes.getOrDefault("class", "") + " " + style).strip());
  }

  public Html when(boolean shown) {
    return shown ? this : NONE;
  }

  /** What its links hold stays in their place. */
  public Html withoutLinks() {
    Html inside = each(children, Html::withoutLinks);
    return tag.equals("a") ? inside : new Html(tag, attributes, inside.children, escaped);
  }

  /** Whether it, or anything in it, has that attribute. */
  public boolean has(String attribute) {
    return attributes.containsKey(attribute)
        || children.stream().anyMatch(child -> child.has(attribute));
  }

  public boolean isEmpty() {
    return tag.isEmpty() && escaped.isEmpty() && children.stream().allMatch(Html::isEmpty);
  }

  private static String escape(String text) {
    return StringEscapeUtils.escapeHtml4(text);
  }

  private void write(StringBuilder out) {
    if (!tag.isEmpty()) {
      out.append('<').append(tag);
      attributes.forEach(
          (name, value) ->
              out.append(' ').append(value.isEmpty() ? name : name + "=\"" + escape(value) + '"'));
      out.append('>');
    }
    out.append(escaped);
    children.forEach(child -> child.write(out));
    if (!tag.isEmpty() && !UNCLOSED.contains(tag)) {
      out.append("</").append(tag).append('>');
    }
    out.append(BLOCKS.contains(tag) ? "\n" : "");
  }

  /** Its source. */
  @Override
  public String toString() {
    StringBuilder out = new StringBuilder();
    write(out);
    return out.toString();
  }
}
