package org.splitbench.data.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.splitbench.base.InputException;
import org.splitbench.data.Data;
import org.splitbench.data.Text;
import org.splitbench.linalg.Cells;

/** What Octave's save writes by default. A field of a struct is named struct.field. */
final class OctaveText {
  private static final Pattern HEAD =
      Pattern.compile(
          "(?:^|[\\r"
              + "\\n"
              + "])(?:\357\273\277)?[ \\t]*[#%] name: [^\\r"
              + "\\n"
              + "]*(\\r"
              + "*\\n"
              + "|\\r"
              + ")\\s*[#%] type: ");
  private static final int HEAD_LENGTH = 1 << 12;
  private static final int DEEPEST = 100;

  private OctaveText() {}

  /** Before any decoding, since Octave's strings may hold any byte. */
  static boolean recognizes(byte[] bytes) {
    return HEAD.matcher(new String(bytes, 0, Math.min(bytes.length, HEAD_LENGTH), ISO_8859_1))
        .find();
  }

  static boolean recognizes(String text) {
    return HEAD.matcher(text).region(0, Math.min(text.length(), HEAD_LENGTH)).find();
  }

  /** A file that an editor saved in another encoding. */
  static Data read(String text, String part, Cells cells) {
    return read(text.getBytes(UTF_8), part, cells);
  }

  static Data read(byte[] bytes, String part, Cells cells) {
    // As in Octave's load, a variable that was appended replaces one of its name.
    Map<String, OctaveVariable> outermost = new LinkedHashMap<>();
    OctaveParser.parse(withPlainLineEnds(bytes)).forEach(v -> outermost.put(v.name(), v));
    Map<String, OctaveVariable> all = new LinkedHashMap<>();
    outermost.forEach((name, variable) -> collect(name, variable, all, 0));
    String wanted = part.replace('/', '.');
    List<String> real =
        all.entrySet().stream().filter(e -> e.getValue().isReal()).map(Map.Entry::getKey).toList();
    all.forEach(
        (name, variable) -> {
          boolean asked =
              part.isEmpty()
                  ? real.isEmpty()
                  : wanted.equals(name)
                      || (wanted.startsWith(name)
                          && ".({".indexOf(wanted.charAt(name.length())) >= 0);
          if (asked && !variable.isReal()) {
            throw new InputException(
                "'%s' has the type '%s'; only real numeric arrays can be read, alone or as fields"
                    + " of one struct",
                name,
                Text.excerpt(variable.type().equals("struct") ? "struct array" : variable.type()));
          }
        });
    return Data.of(
        requireNonNull(all.get(Readers.choose(part, real))).matrix(cells), "Octave text");
  }

  static List<String> names(byte[] bytes) {
    return OctaveParser.parse(withPlainLineEnds(bytes)).stream().map(OctaveVariable::name).toList();
  }

  /** The header shows whether line ends were converted. If not, a CR belongs to a string. */
  private static String withPlainLineEnds(byte[] bytes) {
    String text = new String(bytes, ISO_8859_1).replaceFirst("^\357\273\277", "");
    Matcher head = HEAD.matcher(text);
    String plain = head.find() ? text.replace(head.group(1), "\n") : text;
    return plain.endsWith("\032") ? plain.substring(0, plain.length() - 1) : plain;
  }

  private static void collect(
      String name, OctaveVariable variable, Map<String, OctaveVariable> all, int depth) {
    List<OctaveVariable> members = depth < DEEPEST ? variable.members() : List.of();
    if (variable.type().equals("lazy_index") && !members.isEmpty()) {
      collect(name, members.get(0), all, depth + 1);
    } else if (variable.type().equals("scalar struct") && !members.isEmpty()) {
      members.forEach(field -> collect(name + "." + field.name(), field, all, depth + 1));
    } else if (variable.type().equals("struct")
        && !members.isEmpty()
        && members.stream().allMatch(field -> field.members().size() == 1)) {
      // A struct array of one element, whose fields are each written as a cell array.
      members.forEach(
          field -> collect(name + "." + field.name(), field.members().get(0), all, depth + 1));
    } else {
      all.put(name, variable);
    }
  }
}
