package org.splitbench.report.drawing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.splitbench.base.Numbers.brief;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.splitbench.base.Names;
import org.splitbench.data.format.Images;
import org.splitbench.experiment.definition.Label;
import org.splitbench.experiment.definition.Layout;
import org.w3c.dom.Element;

/** The files that a figure is saved as. */
public enum FigureFormat {
  PNG,
  SVG,
  PDF,
  PGF;

  /** The formats that are drawn unless others are asked for. */
  public static List<FigureFormat> usual() {
    return List.of(PNG, SVG, PDF);
  }

  public String ending() {
    return this == PGF ? "tex" : Names.of(this);
  }

  /** A panel of 400 units printed 8.5 cm wide then has 300 dots an inch. */
  private static final double PIXELS_PER_UNIT = 2.5;

  private static final double MOST_PIXELS = 8000;

  /**
   * Those of the wanted ones that suit the figure, and the one that the page shows. Photographs
   * gain nothing from SVG.
   */
  public static List<FigureFormat> of(Figure figure, Collection<FigureFormat> wanted) {
    FigureFormat shown = figure.isPhotographic() ? PNG : SVG;
    return Arrays.stream(values())
        .filter(format -> format == shown || (format != SVG && wanted.contains(format)))
        .toList();
  }

  /** Draws a tiny figure, to load what drawing needs. */
  public static void rehearse(Collection<FigureFormat> wanted) {
    double[] ends = {0, 1};
    Axis axis = Axis.covering("", false, Arrays.stream(ends));
    PlottedLine line = PlottedLine.of("", Style.numbered(1), ends, ends, false);
    Plot plot = Plot.of(Label.of("0"), List.of("", "", ""), axis, axis, List.of(line));
    Layout.Size size = new Layout.Size(10, 10, 2);
    Layout small = Layout.ofSize(size);
    Figure figure = new Figure("", "", List.of(plot), 1, List.of(), List.of(), small);
    of(figure, wanted).forEach(format -> format.rendered(figure, ""));
  }

  public byte[] rendered(Figure figure, String name) {
    try {
      return switch (this) {
        case PGF -> PgfPen.source(figure, name).getBytes(UTF_8);
        case PNG -> png(figure);
        case SVG -> svg(figure);
        case PDF -> pdf(figure);
      };
    } catch (IOException | ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static byte[] png(Figure figure) {
    double wanted = figure.isSized() ? figure.scale() * 300 / 72 : PIXELS_PER_UNIT;
    double factor = Math.min(wanted, MOST_PIXELS / Math.max(figure.width(), figure.height()));
    int width = (int) Math.round(factor * figure.width());
    int height = (int) Math.round(factor * figure.height());
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D g = image.createGraphics();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    g.fillRect(0, 0, width, height);
    g.scale(factor, factor);
    figure.paint(new XChartPen(g));
    g.dispose();
    return Images.png(image, factor * 72 / figure.scale());
  }

  private static byte[] svg(Figure figure) throws IOException, ParserConfigurationException {
    var document = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
    SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
    context.setComment(null);
    context.setPrecision(1);
    List<Double> widths = new ArrayList<>();
    SVGGraphics2D g = new Measuring(context, widths);
    g.setColor(Color.WHITE);
    g.fill(new Rectangle2D.Double(0, 0, figure.width(), figure.height()));
    figure.paint(new XChartPen(g));
    var root = g.getRoot();
    // Each piece of text has a fixed place, so in a reader's wider font it must keep its width.
    var texts = root.getElementsByTagName("text");
    for (int k = 0; k < widths.size(); k++) {
      var piece = (Element) texts.item(k);
      piece.setAttribute("textLength", brief(widths.get(k), 3));
      piece.setAttribute("lengthAdjust", "spacingAndGlyphs");
    }
    double factor = figure.isSized() ? figure.scale() * 25.4 / 72 : 1;
    String unit = figure.isSized() ? "mm" : "";
    root.setAttribute("width", brief(factor * figure.width(), 6) + unit);
    root.setAttribute("height", brief(factor * figure.height(), 6) + unit);
    root.setAttribute(
        "viewBox", "0 0 " + brief(figure.width(), 6) + " " + brief(figure.height(), 6));
    root.setAttribute("font-family", "'Liberation Sans', Arial, Helvetica, sans-serif");
    StringWriter text = new StringWriter();
    g.stream(root, text, false, false);
    // The DOCTYPE would point a reader at the network, and the indentation is a third of the size.
    return text.toString()
        .replaceFirst("(?s)<!DOCTYPE.*?>", "")
        .replaceAll("\n\\s+", "\n")
        .replaceAll("font-family=\"(sans-serif|('|&apos;)Liberation Sans('|&apos;))\"", "")
        .getBytes(UTF_8);
  }

  /** Notes the width of each piece of text that it draws. */
  private static final class Measuring extends SVGGraphics2D {
    private final List<Double> widths;

    Measuring(SVGGeneratorContext context, List<Double> widths) {
      super(context, false);
      this.widths = widths;
    }

    private Measuring(Measuring other) {
      super(other);
      widths = other.widths;
    }

    @Override
    public Graphics create() {
      return new Measuring(this);
    }

    @Override
    public void drawString(String text, float x, float y) {
      widths.add(getFont().getStringBounds(text, Lettering.CONTEXT).getWidth());
      super.drawString(text, x, y);
    }
  }

  private static byte[] pdf(Figure figure) throws IOException {
    float width = (float) (figure.width() * figure.scale());
    float height = (float) (figure.height() * figure.scale());
    try (PDDocument document = new PDDocument();
        var fonts = new de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer();
        InputStream file = Lettering.open()) {
      PDPage page = new PDPage(new PDRectangle(width, height));
      document.addPage(page);
      PdfBoxGraphics2D g = new PdfBoxGraphics2D(document, width, height);
      // Text in any other font is drawn as outlines, so no font is left to the reader.
      fonts.registerFont(
          "Liberation Sans", org.apache.pdfbox.pdmodel.font.PDType0Font.load(document, file));
      g.setFontTextDrawer(fonts);
      g.scale(figure.scale(), figure.scale());
      figure.paint(new XChartPen(g));
      g.dispose();
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.drawForm(g.getXFormObject());
      }
      // Without an identifier of its own the file would get one from the clock.
      document.setDocumentId(0L);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      document.save(bytes);
      return bytes.toByteArray();
    }
  }
}
