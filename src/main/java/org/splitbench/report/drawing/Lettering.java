package org.splitbench.report.drawing;

import static java.util.Objects.requireNonNull;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Pattern;
import org.splitbench.base.Lazy;
import org.splitbench.experiment.definition.Label;
import org.splitbench.report.text.Typeset;

/** The font of figures, and the names of their axes. */
public final class Lettering {
  /** The size of the font, in the units that figures are drawn in. */
  public static final double SIZE = 12;

  /** Liberation Sans, which PDFBox brings. It has the widths of Arial and Helvetica. */
  static final String FILE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

  static final double SCRIPT = 0.75;
  static final FontRenderContext CONTEXT = new FontRenderContext(null, true, true);
  private static final Lazy<Font> FONT = new Lazy<>(Lettering::load);

  private static final Pattern ACCENT = Pattern.compile("[\\u0300-\\u030c]");

  private Lettering() {}

  static InputStream open() {
    return requireNonNull(Lettering.class.getResourceAsStream(FILE), FILE);
  }

  private static Font load() {
    try (InputStream in = open()) {
      return Font.createFont(Font.TRUETYPE_FONT, in);
    } catch (IOException | FontFormatException e) {
      throw new IllegalStateException(e);
    }
  }

  /** On a minimal Java or Linux install, which has no fonts, every attempt at text throws. */
  public static boolean hasFonts() {
    try {
      return width(Label.of("0")) > 0;
    } catch (RuntimeException | LinkageError | InternalError | java.awt.AWTError e) {
      return false;
    }
  }

  /** The system's, for letters that ours lacks. */
  static Font font(Typeset.Run run, double size) {
    Font font =
        FONT.get().canDisplayUpTo(run.text()) < 0
            ? FONT.get()
            : new Font(Font.SANS_SERIF, Font.PLAIN, 1);
    return font.deriveFont((float) (size * (run.level() == 0 ? 1 : SCRIPT)));
  }

  /** Accents are placed here, since in a PDF they would stand beside their letters. */
  static void draw(Graphics2D g, String text, double x, double y) {
    g.drawString(ACCENT.matcher(text).replaceAll(""), (float) x, (float) y);
    for (var accent : ACCENT.matcher(text).results().toList()) {
      String before = ACCENT.matcher(text.substring(0, accent.start())).replaceAll("");
      GlyphVector letters = g.getFont().createGlyphVector(CONTEXT, before.isEmpty() ? "x" : before);
      Rectangle2D letter = letters.getGlyphOutline(letters.getNumGlyphs() - 1).getBounds2D();
      GlyphVector mark = g.getFont().createGlyphVector(CONTEXT, accent.group());
      double right = x + letter.getCenterX() - mark.getVisualBounds().getCenterX();
      double down = y + letter.getMinY() - mark.getVisualBounds().getMaxY();
      g.fill(mark.getOutline((float) right, (float) down - g.getFont().getSize2D() / 12));
    }
  }

  static double width(Typeset.Run run, double size) {
    return font(run, size).getStringBounds(run.text(), CONTEXT).getWidth();
  }

  public static double width(Label label) {
    return Typeset.runs(label).stream().mapToDouble(run -> width(run, SIZE)).sum();
  }

  /** The size at which it fits the room. */
  public static double fitted(Label label, double room) {
    return SIZE * Math.min(1, room / Math.max(1, width(label)));
  }
}
