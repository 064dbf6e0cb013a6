package dev.bestiary.file;

import dev.bestiary.internal.io.image.PngCodec;
import dev.bestiary.internal.io.json.Spelling;
import dev.bestiary.internal.io.json.Value;
import dev.bestiary.texture.Raster;
import java.nio.IntBuffer;
import java.util.Base64;

/** The images of one skin: PNG files that it refers to, or that it holds as data URIs. They share one limit. */
final class Images {
    private static final String DATA = "data:image/png;base64,";
    private static final int LONGEST_SIDE = 2048;

    private final Document document;
    private long pixelsLeft = (long) LONGEST_SIDE * LONGEST_SIDE;
    private long bytesLeft = Document.MAX_BYTES;

    Images(Document document) {
        this.document = document;
    }

    static String write(Raster image) {
        byte[] png = PngCodec.encode(image.width(), image.height(), IntBuffer.wrap(image.toArgb()));
        return DATA + Base64.getEncoder().encodeToString(png);
    }

    Raster read(Value value) {
        boolean inside = value.longText().regionMatches(true, 0, DATA, 0, DATA.length());
        byte[] png = inside ? decoded(value) : document.bytes(value);
        bytesLeft -= png.length;
        if (bytesLeft < 0) {
            throw value.mistake("the images are too large: the limit is " + Document.MAX_MEGABYTES + " MB in all");
        }
        try {
            Raster image = PngCodec.decode(png, LONGEST_SIDE, pixelsLeft);
            pixelsLeft -= (long) image.width() * image.height();
            return image;
        } catch (IllegalArgumentException refusal) {
            throw value.mistake("the image " + Spelling.quoted(value.longText()) + " " + refusal.getMessage());
        }
    }

    private static byte[] decoded(Value value) {
        try {
            return Base64.getDecoder().decode(value.longText().substring(DATA.length()));
        } catch (IllegalArgumentException damaged) {
            throw value.mistake("the image's data is not valid Base64");
        }
    }
}
