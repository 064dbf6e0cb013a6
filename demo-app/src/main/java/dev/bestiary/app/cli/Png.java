package dev.bestiary.app.cli;

import dev.bestiary.Bitmap;
import dev.bestiary.options.Options;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes pictures as PNG files. */
final class Png {
    static final int SMALLEST = 16;
    static final int LARGEST = 4096;

    private Png() {}

    /** Returns the path that {@code --out} names, or refuses one that is not of a PNG file. */
    static Path path(String out) {
        if (!out.toLowerCase(Locale.ROOT).endsWith(".png")) {
            throw new UsageException("--out must end in .png, the only format so far, but is \"" + out + "\"");
        }
        return UsageException.reading(() -> Path.of(out));
    }

    /** Returns the side of maps that are sharp in a picture of this side. */
    static int mapSizeFor(int pictureSize) {
        return Math.max(pictureSize, Options.DEFAULT.textureSize());
    }

    static void write(Bitmap bitmap, Path file) throws IOException {
        int[] argb = new int[bitmap.width() * bitmap.height()];
        bitmap.pixels().get(argb);
        BufferedImage image = new BufferedImage(bitmap.width(), bitmap.height(), BufferedImage.TYPE_INT_ARGB);
        image.getRaster().setDataElements(0, 0, bitmap.width(), bitmap.height(), argb);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", stream);
        }
        AtomicFile.write(file, bytes.toByteArray());
    }
}
