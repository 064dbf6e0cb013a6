package dev.bestiary.file;

import dev.bestiary.internal.io.json.Encodings;
import dev.bestiary.internal.io.json.Fields;
import dev.bestiary.internal.io.json.JsonObject;
import dev.bestiary.internal.io.json.JsonText;
import dev.bestiary.internal.io.json.Keys;
import dev.bestiary.internal.io.json.Mistake;
import dev.bestiary.internal.io.json.Parser;
import dev.bestiary.internal.io.json.Value;
import dev.bestiary.internal.util.Numbers;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.BiFunction;

/** A file that is being read: what every kind of file starts with, and the way to the files that it refers to. */
final class Document {
    /** The newest format that this release reads. */
    static final int FORMAT = 1;

    /** The keys at the top of every file. Editors use {@code $schema}, and the reader ignores it. */
    static final Keys HEADER = Keys.of("format", "$schema");

    static final int MAX_MEGABYTES = 16;
    static final int MAX_BYTES = MAX_MEGABYTES << 20;

    private final AssetRoot root;
    private final String path;

    private Document(AssetRoot root, String path) {
        this.root = root;
        this.path = path;
    }

    /** Reads a file on disk, whose own folder is its root. */
    static <T> T read(Path file, BiFunction<Value, Document, T> format) throws IOException {
        Folder folder = new Folder(file);
        return new Document(folder, folder.fileName()).read(file.toString(), format);
    }

    static <T> T read(AssetRoot root, String path, BiFunction<Value, Document, T> format) throws IOException {
        return new Document(root, path).read(path, format);
    }

    static <T> T parse(String text, String name, BiFunction<Value, Document, T> format) throws FormatException {
        return read(text.getBytes(StandardCharsets.UTF_8), name, format);
    }

    /** Reads bytes that lie in no folder, and so can refer to nothing. */
    private static <T> T read(byte[] bytes, String name, BiFunction<Value, Document, T> format) throws FormatException {
        AssetRoot nowhere = path -> {
            throw new IOException("a text that is not in a file can refer to no other");
        };
        return new Document(nowhere, name).parse(bytes, name, format);
    }

    /** Returns a file's bytes, once it is sure that they can be read again. */
    static byte[] write(JsonObject body, BiFunction<Value, Document, ?> format) {
        byte[] bytes = JsonText.bytes(new JsonObject().put("format", FORMAT).putAll(body));
        try {
            read(bytes, "this cannot be saved", format);
        } catch (FormatException pastALimit) {
            throw new IllegalArgumentException(pastALimit.getMessage(), pastALimit);
        }
        return bytes;
    }

    /** Returns the file's name without folder and extension, for what does not name itself. */
    String stem() {
        String name = path.substring(path.lastIndexOf('/') + 1);
        return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    }

    /** Reads the file that a value refers to. */
    <T> T include(Value reference, BiFunction<Value, Document, T> format) {
        Document other = resolve(reference);
        try {
            return other.read(other.path, format);
        } catch (IOException failure) {
            throw reference.mistake(String.valueOf(failure.getMessage()));
        }
    }

    /** Returns the bytes of the file that a value refers to. One that is too long is refused. */
    byte[] bytes(Value reference) {
        Document other = resolve(reference);
        try {
            return limited(other.load(other.path));
        } catch (IOException failure) {
            throw reference.mistake(String.valueOf(failure.getMessage()));
        } catch (Mistake tooLong) {
            throw reference.mistake(other.path + ": " + tooLong.reason());
        }
    }

    private <T> T read(String shown, BiFunction<Value, Document, T> format) throws IOException {
        return parse(load(shown), shown, format);
    }

    private byte[] load(String shown) throws IOException {
        try (InputStream stream = root.open(path)) {
            return stream.readNBytes(MAX_BYTES + 1);
        } catch (IOException failure) {
            throw new IOException("cannot read " + shown + ": " + Failures.reason(failure), failure);
        }
    }

    private <T> T parse(byte[] bytes, String shown, BiFunction<Value, Document, T> format) throws FormatException {
        try {
            Value top = Parser.parse(Encodings.decode(limited(bytes)));
            if (!top.is(Value.Kind.OBJECT)) {
                throw top.mistake("the file must be one object in { }");
            }
            // A newer file may have keys that this release would refuse, so its number is looked at first.
            top.peek("format").ifPresent(Document::checkFormat);
            return format.apply(top, this);
        } catch (Mistake mistake) {
            throw new FormatException(shown, mistake);
        }
    }

    /** Returns the top object of a file that may have these keys. */
    static Fields top(Value top, String what, Keys keys) {
        Fields fields = top.fields(what, keys.and(HEADER.names()));
        if (fields.find("format").isEmpty()) {
            throw top.mistake(what + " must state its format: add \"format\": " + FORMAT);
        }
        return fields;
    }

    private static void checkFormat(Value format) {
        if (format.number() > FORMAT) {
            throw format.mistake("the file is in format " + Numbers.text(format.number()) + ", which is newer than this"
                    + " release reads (up to " + FORMAT + "); update Bestiary to open it");
        } else if (format.whole() < 1) {
            throw format.wrong("1 or more");
        }
    }

    private static byte[] limited(byte[] bytes) {
        if (bytes.length > MAX_BYTES) {
            throw new Mistake(Mistake.NO_LINE, "the file is too large: the limit is " + MAX_MEGABYTES + " MB");
        }
        return bytes;
    }

    private Document resolve(Value reference) {
        return new Document(root, References.resolve(path, reference));
    }
}
