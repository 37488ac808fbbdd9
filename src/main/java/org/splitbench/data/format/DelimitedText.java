package org.splitbench.data.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.splitbench.base.InputException;
import org.splitbench.data.Text;

/** Cuts delimited text into rows of cells. It finds the delimiter, and drops comments. */
final class DelimitedText {
  private static final Pattern DECLARED = Pattern.compile("\\s*\"?sep=(.)\"?[ ,;]*\n");
  private static final Pattern ONE_NUMBER =
      Pattern.compile("(?i)[-+\u2212]?(\\d+(,\\d+)?(e[-+]?\\d+)?|inf|infinity)");
  private static final Pattern ONLY_AS_DECIMAL = Pattern.compile("[-\u2212]0,.*|.*,0\\d.*");
  private static final int SAMPLE = 20;

  /** The line is counted from 1. It is quoted if its first cell is. */
  record Row(int line, List<String> cells, boolean quoted) {
    boolean isFilled() {
      return cells.stream().anyMatch(cell -> !cell.isEmpty());
    }

    /** Empty beyond the row's end. */
    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    /** Up to its last cell that is not empty. */
    int filledWidth() {
      int width = cells.size();
      while (width > 0 && cells.get(width - 1).isEmpty()) {
        width--;
      }
      return width;
    }
  }

  private DelimitedText() {}

  /** A space stands for any run of blanks. */
  static char delimiter(String text) {
    Matcher declared = DECLARED.matcher(text);
    if (declared.lookingAt()) {
      return declared.group(1).charAt(0);
    }
    List<String> lines =
        text.lines()
            .filter(line -> !isComment(line) && line.chars().anyMatch(Character::isLetterOrDigit))
            .map(line -> org.apache.commons.lang3.StringUtils.strip(line, " "))
            .toList();
    // The last lines are data, whatever stands above them.
    List<String> last =
        lines.subList(Math.max(lines.size() / 2, lines.size() - SAMPLE), lines.size()).stream()
            .map(line -> line.replaceAll("\"[^\"]*\"", "q"))
            .toList();
    for (char mark : new char[] {';', '\t', '|'}) {
      if (!last.isEmpty()
          && last.stream().allMatch(line -> line.indexOf(mark) >= 0)
          && last.stream()
              .noneMatch(line -> line.contains("," + mark) || line.contains(mark + ","))) {
        return mark;
      }
    }
    if (last.stream().anyMatch(line -> line.contains(","))) {
      boolean semicolons =
          2 * last.stream().filter(line -> line.contains(";")).count() >= last.size();
      return semicolons || isDecimalColumn(lines) ? ';' : ',';
    }
    for (char mark : new char[] {';', '\t'}) {
      if (last.stream().anyMatch(line -> line.indexOf(mark) >= 0)) {
        return mark;
      }
    }
    return last.stream().anyMatch(line -> line.contains(" "))
        ? ' '
        : isDecimalColumn(lines) ? ';' : ',';
  }

  /**
   * "1,5" is two cells, unless the file shows otherwise: by "0,05" or "-0,5", or by a header of one
   * cell.
   */
  private static boolean isDecimalColumn(List<String> lines) {
    int first = 0;
    while (first < lines.size() && !ONE_NUMBER.matcher(lines.get(first)).matches()) {
      first++;
    }
    List<String> data = lines.subList(first, lines.size());
    if (data.isEmpty() || !data.stream().allMatch(line -> ONE_NUMBER.matcher(line).matches())) {
      return false;
    }
    String above = first == 0 ? "," : lines.get(first - 1);
    if (above.contains(",") && first > 0) {
      return false;
    }
    if (data.stream().anyMatch(line -> ONLY_AS_DECIMAL.matcher(line).matches())) {
      return true;
    }
    if (first > 0 && data.stream().anyMatch(line -> line.contains(","))) {
      throw new InputException(
          "under '%s', a line such as '%s' may be one number with a decimal comma, or two; use"
              + " decimal points, or name both columns",
          Text.excerpt(above),
          data.stream().filter(line -> line.contains(",")).findFirst().orElseThrow());
    }
    return false;
  }

  static List<Row> rows(String text, char delimiter) {
    List<Row> rows = new ArrayList<>();
    Matcher declared = DECLARED.matcher(text);
    int skipped = declared.lookingAt() ? (int) declared.group().lines().count() : 0;
    // Comments may hold stray quotes. They become empty lines, so that line numbers stay true.
    String body =
        text.lines()
            .skip(skipped)
            .map(
                line ->
                    isComment(line)
                        ? ""
                        : delimiter == ' ' ? String.join(" ", Text.words(line)) : line)
            .collect(Collectors.joining("\n"));
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(delimiter != ' ' && delimiter != '\t')
            .setTrailingData(true)
            .get();
    BitSet comments = new BitSet();
    int[] count = {0};
    text.lines().forEach(one -> comments.set(count[0]++, isComment(one)));
    int line = skipped + 1;
    try (CSVParser parser = CSVParser.parse(body, format)) {
      for (CSVRecord record : parser) {
        List<String> cells =
            record.stream()
                .map(cell -> cell.replace('\u00a0', ' ').replace("\u200b", "").strip())
                .toList();
        if (!comments.get(line - 1)) {
          rows.add(
              new Row(line, cells, body.startsWith("\"", (int) record.getCharacterPosition())));
        }
        line = skipped + (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
      throw new InputException(
          "line %d: a quotation mark is never closed; is the file truncated?", line);
    }
    return rows;
  }

  /** Spreadsheet errors such as #N/A are cells, which must not vanish. */
  private static boolean isComment(String line) {
    return line.startsWith("%")
        || (line.startsWith("#")
            && !line.matches("#(N/A|DIV/0!|VALUE!|NUM!|REF!|NAME\\?|NULL!|#+(?=$|[,;\t])).*"));
  }
}
