package org.redd.view.export;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferInt;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.FileImageOutputStream;
import org.redd.view.recording.Glyph;
import org.redd.view.recording.Painter;
import org.redd.view.recording.Palette;
import org.redd.view.recording.Recording;
import org.redd.view.recording.WatchedTrial;

/** Writes a film as a looping GIF. A frame holds only the pixels that changed. */
final class Gif {
  private static final int WIDTH = 1280;

  /**
   * A close-up waits for this share of its most fish, so that the first straggler does not start
   * it.
   */
  private static final double SHARE_OF_PEAK = 0.2;

  private static final String FORMAT = "javax_imageio_gif_image_1.0";
  private static final int UNCHANGED = 0;

  private final int[] colours = colours();
  private final IndexColorModel model =
      new IndexColorModel(8, colours.length, colours, 0, false, UNCHANGED, 0);

  /** The index of each 24-bit colour met so far. */
  private final byte[] indexes = new byte[1 << 24];

  private Gif() {}

  static void write(WatchedTrial trial, Clip clip, Path file, LongConsumer progress) {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
    try (FileImageOutputStream out = new FileImageOutputStream(file.toFile())) {
      writer.setOutput(out);
      new Gif().write(trial, clip, writer, progress);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      writer.dispose();
    }
  }

  private void write(WatchedTrial trial, Clip clip, ImageWriter writer, LongConsumer progress)
      throws IOException {
    Painter painter = new Painter(trial.film(), WIDTH);
    Recording closeUp =
        clip.beach().isPresent() ? trial.closeUps().get(clip.beach().getAsInt()) : null;
    int[] fish =
        IntStream.range(0, clip.frames())
            .map(frame -> closeUp == null ? 0 : closeUp.fishOn(clip.day(frame)).size())
            .toArray();
    double enough = SHARE_OF_PEAK * Arrays.stream(fish).max().orElse(0);
    boolean zoomed = false;
    int height = Painter.height(WIDTH);
    BufferedImage changes =
        new BufferedImage(WIDTH, height, BufferedImage.TYPE_BYTE_INDEXED, model);
    byte[] changed = ((DataBufferByte) changes.getRaster().getDataBuffer()).getData();
    byte[] shown = new byte[changed.length];
    int last = clip.frames() - 1;
    writer.prepareWriteSequence(null);
    for (int frame = 0; frame <= last; frame++) {
      zoomed = fish[frame] > (zoomed ? 0 : enough);
      BufferedImage picture = painter.paint(clip.day(frame), zoomed ? closeUp : null);
      int[] pixels = ((DataBufferInt) picture.getRaster().getDataBuffer()).getData();
      for (int i = 0; i < pixels.length; i++) {
        byte index = index(pixels[i] & 0xffffff);
        changed[i] = index == shown[i] ? UNCHANGED : index;
        shown[i] = index;
      }
      writer.writeToSequence(
          new IIOImage(changes, null, metadata(writer, changes, frame == 0, frame == last)), null);
      progress.accept(1);
    }
    writer.endWriteSequence();
  }

  private static IIOMetadata metadata(
      ImageWriter writer, BufferedImage image, boolean first, boolean last) throws IOException {
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
    IIOMetadataNode root = (IIOMetadataNode) metadata.getAsTree(FORMAT);
    IIOMetadataNode control =
        (IIOMetadataNode) root.getElementsByTagName("GraphicControlExtension").item(0);
    control.setAttribute("disposalMethod", "doNotDispose");
    control.setAttribute("delayTime", last ? "300" : "12"); // Hundredths of a second.
    ((IIOMetadataNode) root.getElementsByTagName("ImageDescriptor").item(0))
        .setAttribute("interlaceFlag", "FALSE");
    if (first) {
      IIOMetadataNode loop = new IIOMetadataNode("ApplicationExtension");
      Map.of("applicationID", "NETSCAPE", "authenticationCode", "2.0").forEach(loop::setAttribute);
      loop.setUserObject(new byte[] {1, 0, 0});
      root.appendChild(new IIOMetadataNode("ApplicationExtensions")).appendChild(loop);
    }
    metadata.setFromTree(FORMAT, root);
    return metadata;
  }

  private byte index(int rgb) {
    if (indexes[rgb] == UNCHANGED) {
      int best = 1;
      for (int i = 2; i < colours.length; i++) {
        best = distance(rgb, colours[i]) < distance(rgb, colours[best]) ? i : best;
      }
      indexes[rgb] = (byte) best;
    }
    return indexes[rgb];
  }

  private static int distance(int a, int b) {
    int sum = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int difference = ((a >> shift) & 0xff) - ((b >> shift) & 0xff);
      sum += difference * difference;
    }
    return sum;
  }

  /** The picture's own colours, and their blends with the grounds for smooth edges. */
  private static int[] colours() {
    List<String> inks = new ArrayList<>(Palette.INKS);
    Glyph.ALL.forEach(glyph -> inks.addAll(List.of(glyph.fill(), glyph.stroke())));
    IntStream.Builder colours = IntStream.builder().add(0);
    for (String ground : List.of(Palette.PAPER, Palette.LAND, Palette.SEA)) {
      for (String ink : inks) {
        IntStream.rangeClosed(0, 4).forEach(part -> colours.add(blend(ground, ink, part / 4f)));
      }
    }
    return Arrays.copyOf(colours.build().distinct().toArray(), 256);
  }

  private static int blend(String ground, String ink, float share) {
    float[] mixed = Color.decode(ground).getRGBColorComponents(null);
    float[] added = Color.decode(ink).getRGBColorComponents(null);
    for (int i = 0; i < mixed.length; i++) {
      mixed[i] = Math.min(1, mixed[i] + (added[i] - mixed[i]) * share);
    }
    return new Color(mixed[0], mixed[1], mixed[2]).getRGB();
  }
}
