package dev.bestiary.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.bestiary.export.GlbBuffer.Element;
import dev.bestiary.internal.io.json.JsonObject;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class GlbBufferTest {
    @Test
    void aNumberThatGltfForbidsIsRefused() {
        for (float bad : new float[] {Float.NaN, Float.POSITIVE_INFINITY}) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> new GlbBuffer()
                            .floats(FloatBuffer.wrap(new float[] {0, bad}), Element.VEC2, GlbBuffer.NO_TARGET))
                    .withMessageContaining("finite");
        }
    }

    @Test
    void theIndexThatRestartsAPrimitiveIsNeverAShort() {
        assertThat(withLastIndex(65_534)).contains("\"componentType\": 5123");
        assertThat(withLastIndex(65_535)).contains("\"componentType\": 5125");
    }

    private static String withLastIndex(int index) {
        GlbBuffer buffer = new GlbBuffer();
        buffer.indices(IntBuffer.wrap(new int[] {0, 1, index}), index + 1, Element.SCALAR, GlbBuffer.INDICES);
        return new String(buffer.file(new JsonObject()), StandardCharsets.ISO_8859_1);
    }
}
