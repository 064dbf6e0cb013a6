package dev.bestiary.app.studio.learn;

import com.simsilica.lemur.HAlignment;
import dev.bestiary.Bitmap;
import dev.bestiary.app.studio.ui.BitmapTexture;
import dev.bestiary.app.studio.ui.Box;
import dev.bestiary.app.studio.ui.Colors;
import dev.bestiary.app.studio.ui.Painter;
import dev.bestiary.app.studio.ui.TextStyle;
import java.nio.FloatBuffer;

/** Shows one joint's weight as a colour on the skin, and the legend of those colours. */
final class HeatMap {
    /** The height of the legend, in points. */
    static final float LEGEND = 34;

    private static final float WIDTH = 220;
    private static final float BAR = 10;

    private final Bitmap heat = Inks.heat();
    private final BitmapTexture legend = new BitmapTexture();
    private final TexturedMesh figure;

    HeatMap(TexturedMesh figure) {
        this.figure = figure;
    }

    /** The weight is the texture coordinate, so that it is the weight that is interpolated and not its colour. */
    void show(Binding binding, float[] points, int joint) {
        float[] uvs = new float[2 * binding.vertexCount()];
        for (int vertex = 0; vertex < binding.vertexCount(); vertex++) {
            uvs[2 * vertex] = binding.weight(vertex, joint);
        }
        figure.show(points, FloatBuffer.wrap(uvs), binding.corners().duplicate(), heat, false);
    }

    /** Draws the legend at the foot of a part of the stage. */
    void legend(Painter painter, Box room, String joint) {
        Box box = room.bottomPart(LEGEND).centered(WIDTH, LEGEND);
        painter.plate(box.inset(-BAR, -BAR / 2), Colors.PAPER.rgba());
        painter.picture(box.topPart(BAR), legend.of(heat));
        Box line = box.bottomPart(LEGEND - BAR);
        painter.text(line, "0", TextStyle.SMALL, Colors.CAPTION, HAlignment.Left);
        painter.text(line.inset(BAR, 0), "Weight of " + joint, TextStyle.SMALL, Colors.INK, HAlignment.Center);
        painter.text(line, "1", TextStyle.SMALL, Colors.CAPTION, HAlignment.Right);
    }

    void free() {
        legend.free();
    }
}
