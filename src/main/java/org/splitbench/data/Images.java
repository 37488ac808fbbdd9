package org.splitbench.data;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.splitbench.base.InputException;
import org.splitbench.base.Memory;
import org.splitbench.linalg.DenseMatrix;
import org.splitbench.model.Picture;

/** PNG, BMP, JPEG and TIFF, as raw samples: getRGB would pass grey values through a gamma curve. */
public final class Images {
  private static final double[] LUMA = {0.299, 0.587, 0.114};

  private Images() {}

  public static Data read(byte[] bytes) throws IOException {
    try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
      if (!readers.hasNext()) {
        throw new EOFException();
      }
      ImageReader reader = readers.next();
      try {
        reader.setInput(in);
        Memory.entries(reader.getHeight(0), reader.getWidth(0));
        String format = reader.getFormatName().toUpperCase(Locale.ROOT);
        // The JPEG reader only warns of a missing end, and fills the rest with grey.
        reader.addIIOReadWarningListener(
            (source, warning) -> {
              if (warning.matches("(?is).*(truncated|premature).*")) {
                throw new InputException("the image is truncated");
              }
            });
        return samples(reader.read(0), format);
      } catch (InputException e) {
        throw e;
      } catch (RuntimeException | OutOfMemoryError e) {
        throw new InputException(
            "the image is damaged, or too large for memory (%s)", e.getMessage());
      } finally {
        reader.dispose();
      }
    }
  }

  private static Data samples(BufferedImage image, String format) {
    Raster raster = image.getRaster();
    ColorModel colours = image.getColorModel();
    int space = colours.getColorSpace().getType();
    if (space != ColorSpace.TYPE_GRAY && space != ColorSpace.TYPE_RGB) {
      throw new InputException("only grey and RGB images can be read");
    }
    DenseMatrix grey = DenseMatrix.zeros(image.getHeight(), image.getWidth());
    boolean coloured = false;
    double[] rgb = new double[3];
    for (int col = 0; col < grey.cols(); col++) {
      for (int row = 0; row < grey.rows(); row++) {
        for (int band = 0; band < 3; band++) {
          rgb[band] =
              colours instanceof IndexColorModel palette
                  ? (palette.getRGB(raster.getSample(col, row, 0)) >> (16 - 8 * band)) & 0xff
                  : raster.getSampleDouble(col, row, space == ColorSpace.TYPE_GRAY ? 0 : band);
        }
        boolean neutral = rgb[0] == rgb[1] && rgb[1] == rgb[2];
        coloured |= !neutral;
        grey.put(
            row, col, neutral ? rgb[0] : LUMA[0] * rgb[0] + LUMA[1] * rgb[1] + LUMA[2] * rgb[2]);
      }
    }
    boolean floats =
        raster.getTransferType() == DataBuffer.TYPE_FLOAT
            || raster.getTransferType() == DataBuffer.TYPE_DOUBLE;
    double white =
        floats
            ? 0
            : colours instanceof IndexColorModel
                ? 255
                : Math.pow(2, colours.getComponentSize(0)) - 1;
    return new Data(
        grey,
        format,
        0,
        white,
        coloured ? List.of("colour is read as grey (Rec. 601 luma)") : List.of());
  }

  public static byte[] png(Picture picture) {
    BufferedImage image =
        new BufferedImage(picture.width(), picture.height(), BufferedImage.TYPE_BYTE_GRAY);
    WritableRaster raster = image.getRaster();
    for (int i = 0; i < picture.pixels().length; i++) {
      raster.setSample(
          i / picture.height(),
          i % picture.height(),
          0,
          (int) Math.max(0, Math.min(255, Math.round(picture.pixels()[i]))));
    }
    return png(image);
  }

  public static byte[] png(BufferedImage image) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var out = new javax.imageio.stream.MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
