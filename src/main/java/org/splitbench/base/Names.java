package org.splitbench.base;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Complaints about mistyped names, and names made safe for use in a path. */
public final class Names {
  /** Before a name, it means the built-in method or problem, though a plug-in has that name too. */
  public static final String BUILT_IN = "built-in/";

  /** What may follow the first letter of a name in a formula, as a class of characters. */
  static final String NAME_PART = "[\\p{L}\\p{M}\\p{Nd}\u2080-\u2089_]";

  /** A name in a formula. Its letters may be of any alphabet, and its digits lowered. */
  public static final Pattern IN_FORMULA = Pattern.compile("\\p{L}" + NAME_PART + "*+");

  private static final int LISTED = 30;
  private static final int LONGEST_SLUG = 80;

  private Names() {}

  /** The name without {@link #BUILT_IN}. */
  public static String bare(String name) {
    return name.regionMatches(true, 0, BUILT_IN, 0, BUILT_IN.length())
        ? name.substring(BUILT_IN.length())
        : name;
  }

  /** Names written with spaces between them. */
  public static List<String> list(String names) {
    return List.of(names.split(" "));
  }

  public static InputException unknown(String kind, String name, Collection<String> valid) {
    if (valid.isEmpty()) {
      return new InputException("unknown %s '%s'; there are none", kind, name);
    }
    LevenshteinDistance distance = LevenshteinDistance.getDefaultInstance();
    String typed = name.toLowerCase(Locale.ROOT);
    String nearest =
        Collections.min(
            valid, Comparator.comparing(v -> distance.apply(typed, v.toLowerCase(Locale.ROOT))));
    String all = valid.size() > LISTED ? "" : " (valid: " + String.join(", ", valid) + ")";
    return new InputException(
        "unknown %s '%s'%s; the nearest is '%s'%s", kind, name, codePoints(name), nearest, all);
  }

  /**
   * Such as " (U+03BC)", for the characters beyond ASCII, which may look like others or like
   * nothing. Empty if there are none.
   */
  public static String codePoints(String text) {
    String all =
        text.codePoints()
            .filter(c -> c > 0x7F)
            .limit(4)
            .mapToObj("U+%04X"::formatted)
            .collect(Collectors.joining(" "));
    return all.isEmpty() ? "" : " (" + all + ")";
  }

  /** Why that word cannot be a name in a formula, if it cannot. */
  public static Optional<String> flaw(String word) {
    Matcher name = IN_FORMULA.matcher(word);
    int end = name.lookingAt() ? name.end() : 0;
    if (end == word.length()) {
      return word.isEmpty() ? Optional.of("it is empty") : Optional.empty();
    }
    String odd = Character.toString(word.codePointAt(end));
    return Optional.of(
        (end == 0
                ? "it starts with '%s'%s, which is no letter"
                : "it has '%s'%s, which is no letter, digit or _")
            .formatted(odd, codePoints(odd)));
  }

  /** Lower-case letters, digits, hyphens and inner dots, so that it cannot leave its folder. */
  public static String slug(String label) {
    return slug(label, "a-z0-9", LONGEST_SLUG);
  }

  /** The same, with the letters and digits of any alphabet. */
  public static String wideSlug(String label) {
    // A file's name has 255 bytes at most, and such a letter may take four.
    return codePoints(label).isEmpty()
        ? slug(label)
        : slug(label, "\\p{L}\\p{M}\\p{N}", LONGEST_SLUG / 2);
  }

  private static String slug(String label, String kept, int longest) {
    String plain = label.toLowerCase(Locale.ROOT).replaceAll("[^" + kept + ".]+|\\.{2,}", "-");
    String slug =
        plain.replaceFirst("(.{" + longest + "}).+", "$1").replaceAll("^[-.]+|[-.]+$", "");
    return slug.isEmpty() ? "unnamed" : slug;
  }

  /** How an enum constant is written in files and options: MAX_ITERATIONS as max_iterations. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** The constant of that name, with hyphens read as underscores. */
  public static <E extends Enum<E>> E constant(Class<E> type, String kind, String name) {
    return find(kind, name.replace('-', '_'), List.of(type.getEnumConstants()), Names::of);
  }

  /** The item of that name, in any letter case unless two would match. */
  public static <T> T find(String kind, String name, List<T> all, Function<T, String> nameOf) {
    List<String> valid = all.stream().map(nameOf).toList();
    int index = valid.indexOf(spelled(name, valid));
    if (index >= 0) {
      return all.get(index);
    }
    List<String> alike = alike(name, valid);
    throw alike.isEmpty()
        ? unknown(kind, name, valid)
        : new InputException(
            "the %s '%s' could be %s; write it in the same letter case",
            kind, name, String.join(" or ", alike));
  }

  /** The one valid name that differs from this in letter case at most; otherwise this name. */
  public static String spelled(String name, Collection<String> valid) {
    List<String> alike = alike(name, valid);
    return alike.size() == 1 ? alike.get(0) : name;
  }

  /** The same entries, with their names spelled as the valid ones are. */
  public static <T> Map<String, T> respelled(Map<String, T> given, Collection<String> valid) {
    Map<String, T> entries = new LinkedHashMap<>();
    given.forEach(
        (name, value) -> {
          if (entries.put(spelled(name, valid), value) != null) {
            throw new InputException(
                "%s is given twice, in different letter case", spelled(name, valid));
          }
        });
    return entries;
  }

  private static List<String> alike(String name, Collection<String> valid) {
    String typed = composed(name);
    return valid.stream().filter(own -> composed(own).equalsIgnoreCase(typed)).distinct().toList();
  }

  /** An accent may be typed with its letter or after it. */
  private static String composed(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }

  /** Such as "a, b and c". */
  public static String listed(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }
}
