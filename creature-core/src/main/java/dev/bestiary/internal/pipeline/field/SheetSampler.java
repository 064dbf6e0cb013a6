package dev.bestiary.internal.pipeline.field;

import dev.bestiary.geometry.Bounds;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.util.Numbers;
import java.util.Arrays;
import java.util.List;

/** Samples a sheet at a batch of points, one edge at a time. */
final class SheetSampler {
    /** How far a sheet's normal leans at its rim, where flesh would lean by 1. */
    private static final double PILLOW = 0.6;

    private SheetSampler() {}

    static void sample(Sheet sheet, Samples batch) {
        List<Vec2> corners = sheet.corners();
        Arrays.fill(batch.distance, 0, batch.size, Float.MAX_VALUE);
        // Until the last step, a point's weight is its side: 1 outside, and -1 inside.
        Arrays.fill(batch.weight, 0, batch.size, 1);
        for (int i = 0; i < corners.size(); i++) {
            Vec2 from = corners.get(i);
            Vec2 to = corners.get(i + 1 < corners.size() ? i + 1 : 0);
            float fromX = (float) (from.x() - batch.originX);
            float fromY = (float) (from.y() - batch.originY);
            float toX = (float) (to.x() - batch.originX);
            float toY = (float) (to.y() - batch.originY);
            approach(batch, fromX, fromY, toX - fromX, toY - fromY);
            cross(batch, fromX, fromY, toX, toY);
        }
        finish(sheet, batch);
    }

    /** Lowers each squared distance to that from an edge. */
    private static void approach(Samples batch, float startX, float startY, float edgeX, float edgeY) {
        float inverse = 1 / (edgeX * edgeX + edgeY * edgeY + Float.MIN_NORMAL);
        float[] x = batch.x;
        float[] y = batch.y;
        float[] least = batch.distance;
        float[] nearest = batch.along;
        float perX = edgeX * inverse;
        float perY = edgeY * inverse;
        int size = batch.size;
        for (int i = 0; i < size; i++) {
            nearest[i] = Math.max(0, Math.min(1, (x[i] - startX) * perX + (y[i] - startY) * perY));
        }
        for (int i = 0; i < size; i++) {
            float offX = x[i] - startX - edgeX * nearest[i];
            float offY = y[i] - startY - edgeY * nearest[i];
            least[i] = Math.min(least[i], offX * offX + offY * offY);
        }
    }

    /** A ray toward +X crosses the outline an odd number of times from inside. */
    private static void cross(Samples batch, float fromX, float fromY, float toX, float toY) {
        for (int row = 0; row < batch.rows; row++) {
            int first = batch.rowStart(row);
            int end = batch.rowStart(row + 1);
            if (first < end && (batch.y[first] < fromY) != (batch.y[first] < toY)) {
                float crossing = Numbers.mix(fromX, toX, (batch.y[first] - fromY) / (toY - fromY));
                for (int i = first; i < end && batch.x[i] < crossing; i++) {
                    batch.weight[i] = -batch.weight[i];
                }
            }
        }
    }

    /** The colour runs outward from the first corner, and the normal leans away from the middle. */
    private static void finish(Sheet sheet, Samples batch) {
        Bounds box = sheet.box;
        float rootX = (float) (sheet.corners().get(0).x() - batch.originX);
        float rootY = (float) (sheet.corners().get(0).y() - batch.originY);
        float middleX = (float) (box.center().x() - batch.originX);
        float middleY = (float) (box.center().y() - batch.originY);
        float leanX = (float) (2 * PILLOW / box.width());
        float leanY = (float) (2 * PILLOW / box.height());
        float rounding = (float) sheet.rounding();
        float span = (float) sheet.span;
        Tint start = sheet.start;
        Tint end = sheet.end;
        for (int i = 0; i < batch.size; i++) {
            batch.distance[i] = batch.weight[i] * (float) Math.sqrt(batch.distance[i]) - rounding;
            float outward = Numbers.unit((float) Numbers.length(batch.x[i] - rootX, batch.y[i] - rootY) / span);
            batch.red[i] = Numbers.mix(start.red(), end.red(), outward);
            batch.green[i] = Numbers.mix(start.green(), end.green(), outward);
            batch.blue[i] = Numbers.mix(start.blue(), end.blue(), outward);
            batch.along[i] = batch.x[i] - middleX;
            batch.across[i] = batch.y[i] - middleY;
            batch.normalX[i] = leanX * batch.along[i];
            batch.normalY[i] = leanY * batch.across[i];
        }
        Arrays.fill(batch.weight, 0, batch.size, 1);
        Arrays.fill(batch.radius, 0, batch.size, span);
        Arrays.fill(batch.pattern, 0, batch.size, start.pattern());
        Arrays.fill(batch.belly, 0, batch.size, 0);
        for (int i = 0; i < start.textures().length; i++) {
            Arrays.fill(batch.textures[i], 0, batch.size, start.textures()[i]);
        }
    }
}
