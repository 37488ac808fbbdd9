package org.splitbench.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import org.splitbench.base.InputException;
import org.splitbench.base.Numbers;
import org.splitbench.linalg.Cells;

/** Decodes text as people save it: the one place that knows about encodings and line ends. */
public final class Text {
  private static final Pattern INFINITY =
      Pattern.compile("(?i)[-+\u2212]?(\\.?inf|infinity|\u221e)");

  private Text() {}

  public static String read(Path file) {
    try (InputStream in = Bytes.open(file)) {
      byte[] bytes = Bytes.all(in);
      return InputException.at(file.toString(), () -> decode(bytes));
    } catch (IOException e) {
      throw Bytes.unreadable(file, e);
    }
  }

  /** For a file too long to hold. Its line ends and marks are left as they are. */
  public static Reader open(Path file) throws IOException {
    InputStream in = Bytes.open(file);
    byte[] start = Bytes.peek(in, 4).getBytes(StandardCharsets.ISO_8859_1);
    return new InputStreamReader(in, unicodeForm(start));
  }

  /** With "\n" for every line end, and without a byte-order mark or a DOS end-of-file mark. */
  public static String decode(byte[] bytes) {
    String text;
    Charset charset = unicodeForm(bytes);
    try {
      text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      if (!charset.equals(UTF_8)) {
        throw new InputException("it starts as %s text, but is truncated or damaged", charset);
      }
      // Digits and separators are the same in every Windows code page; only names can differ.
      text = new String(bytes, Charset.forName("windows-1252"));
    }
    if (text.indexOf('\0') >= 0) {
      throw new InputException(
          "it is neither text nor a format that splitbench reads (MAT v5 or v7.3, NPY, NPZ, PGM,"
              + " PNG, BMP, JPEG, TIFF)");
    }
    return text.replace("\ufeff", "")
        .replace("\032", "")
        .replace("\r\r\n", "\n")
        .replace("\r\n", "\n")
        .replace('\r', '\n');
  }

  private static Charset unicodeForm(byte[] bytes) {
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    if (start.equals("fffe0000") || start.equals("0000feff")) {
      return Charset.forName(start.startsWith("ff") ? "UTF-32LE" : "UTF-32BE");
    } else if (start.startsWith("fffe") || start.matches("([2-7].|0[9ad])00([2-7].|0[9ad])00")) {
      return StandardCharsets.UTF_16LE;
    } else if (start.startsWith("feff") || start.matches("00([2-7].|0[9ad])00([2-7].|0[9ad])")) {
      return StandardCharsets.UTF_16BE;
    }
    return UTF_8;
  }

  /**
   * A finite number, also with a typographic minus or Fortran's D; else an error that names the
   * line.
   */
  public static double number(String word, int line) {
    return number(word, line, Cells.FINITE);
  }

  /** The same, or what else such cells may hold. */
  public static double number(String word, int line, Cells cells) {
    double value = numberOrNan(word);
    if (Double.isFinite(value)) {
      return value;
    }
    value = isInfinity(word) ? infinity(word) : value;
    if (!cells.admit(value) || (Double.isNaN(value) && !word.matches("(?i)[-+]?nan|na"))) {
      throw new InputException("line %d: %s", line, whyNoNumber(word));
    }
    return value;
  }

  /** As NumPy, R, MATLAB, Java or YAML writes one. */
  public static boolean isInfinity(String word) {
    return INFINITY.matcher(word).matches();
  }

  /** The one with that word's sign. */
  public static double infinity(String word) {
    return word.matches("[-\u2212].*") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
  }

  public static double numberOrNan(String word) {
    String plain = word.replace('\u2212', '-').replace('D', 'e').replace('d', 'e');
    return Numbers.isNumber(plain) ? Double.parseDouble(plain) : Double.NaN;
  }

  public static String whyNoNumber(String word) {
    String advice =
        isInfinity(word) ? ", as it must be unless the input serves only as a bound" : "";
    return word.isEmpty()
        ? "the cell is empty"
        : "'" + excerpt(word) + "' is not a finite number" + advice;
  }

  public static String excerpt(String word) {
    return (word.length() > 40 ? word.substring(0, 40) + "..." : word)
        .replaceAll("\\p{Cntrl}", " ");
  }

  /** A whole number from 0 up. */
  public static long whole(String word, int line) {
    if (word.isEmpty() || word.length() > 18 || !word.chars().allMatch(c -> c >= '0' && c <= '9')) {
      throw new InputException("line %d: '%s' is not a whole number", line, excerpt(word));
    }
    return Long.parseLong(word);
  }

  public static List<String> words(String line) {
    return List.of(org.apache.commons.lang3.StringUtils.split(line, " \t\u00a0"));
  }
}
