package org.splitbench.data.format;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.splitbench.base.InputException;
import org.splitbench.base.Memory;
import org.splitbench.base.Names;
import org.splitbench.data.Data;
import org.splitbench.data.Text;
import org.splitbench.linalg.Cells;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.operator.Triplets;

/**
 * LIBSVM and SVMlight text: a label, then index:value pairs. Indices start at 1 unless a 0 occurs.
 */
final class Libsvm {
  static final String FORMAT = "LIBSVM";
  static final String FROM_ZERO = "indices start at 0";

  static final List<String> PARTS = List.of("features", "labels");

  private Libsvm() {}

  /** By a label and then pairs. A date and a time of day are neither. */
  static boolean recognizes(String text) {
    return text.lines()
        .limit(1000)
        .map(
            line ->
                Text.words(line.substring(0, Math.min(line.length(), 200)).replaceFirst("#.*", "")))
        .anyMatch(
            words ->
                words.size() > 1
                    && (!Double.isNaN(Text.numberOrNan(words.get(0)))
                        || words.get(0).matches("\\d+(,\\d+)+"))
                    && words.stream()
                        .skip(1)
                        .limit(2)
                        .allMatch(word -> word.matches("(qid|\\d+):[^:,;]+")));
  }

  static Data read(String text, String part, Cells cells) {
    if (!part.isEmpty() && !PARTS.contains(part)) {
      throw Names.unknown("part of a LIBSVM file", part, PARTS);
    }
    boolean fromZero = Pattern.compile("(?m)^[^#\\n]*?[ \\t]0:").matcher(text).find();
    DoubleStream.Builder labels = DoubleStream.builder();
    Triplets entries = new Triplets();
    int rows = 0;
    int width = 0;
    int line = 0;
    for (String content : text.lines().toList()) {
      line++;
      List<String> words =
          Text.words(content.contains("#") ? content.substring(0, content.indexOf('#')) : content);
      if (words.isEmpty()) {
        continue;
      }
      labels.add(Text.number(words.get(0), line, cells));
      Set<Long> seen = new HashSet<>();
      for (String pair : words.subList(1, words.size())) {
        int colon = pair.indexOf(':');
        if (colon < 0) {
          throw new InputException(
              "line %d: '%s' is not index:value; is the file truncated?", line, Text.excerpt(pair));
        } else if (!pair.startsWith("qid:")) {
          long index = Text.whole(pair.substring(0, colon), line) - (fromZero ? 0 : 1);
          if (index < 0 || !seen.add(index)) {
            throw new InputException(
                "line %d: the index in '%s' is repeated or invalid", line, Text.excerpt(pair));
          }
          width =
              Math.max(
                  width, InputException.at("line " + line, () -> Memory.entries(1, index + 1)));
          entries.add(rows, (int) index, Text.number(pair.substring(colon + 1), line, cells));
        }
      }
      rows++;
    }
    Matrix matrix =
        part.equals("labels")
            ? Matrix.dense(rows, 1, Vec.of(labels.build().toArray()))
            : entries.build(rows, width);
    return new Data(matrix, FORMAT, 0, 0, fromZero ? List.of(FROM_ZERO) : List.of());
  }
}
