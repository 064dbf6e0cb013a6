package dev.bestiary.internal.pipeline.field;

/**
 * How a run of a batch's points lies to one source: the batch's form of {@link Source#nearest} and {@link
 * Source#distance}. Each loop is kept short, because the JIT vectorises only short ones.
 */
final class SourceDistances {
    /** How far along the axis lies the centre of the circle whose rim is nearest. */
    final float[] along = Samples.channel();
    /** The way from that centre to the point, in the circle's radii. */
    final float[] outX = Samples.channel();

    final float[] outY = Samples.channel();
    final float[] squaredRadii = Samples.channel();
    /** The signed distance to the source's own surface. It is not worked out for a ball. */
    final float[] outside = Samples.channel();

    /** The run of points: no other is within the source's reach. */
    int from;

    int to;

    void measure(Source source, Samples batch, int first, int end) {
        from = first;
        to = end;
        float startX = (float) (source.x - batch.originX);
        float startY = (float) (source.y - batch.originY);
        if (source.isBall()) {
            aroundBall(batch.x, batch.y, startX, startY, (float) source.inverseRadius);
        } else {
            project(batch.x, batch.y, startX, startY, source);
            offset(batch.x, batch.y, startX, startY, source);
            distance((float) source.radius, (float) source.slope);
        }
    }

    private void aroundBall(float[] x, float[] y, float startX, float startY, float inverseRadius) {
        for (int i = from; i < to; i++) {
            float dx = (x[i] - startX) * inverseRadius;
            float dy = (y[i] - startY) * inverseRadius;
            outX[i] = dx;
            outY[i] = dy;
            squaredRadii[i] = dx * dx + dy * dy;
        }
    }

    private void project(float[] x, float[] y, float startX, float startY, Source source) {
        float dirX = (float) source.dirX;
        float dirY = (float) source.dirY;
        float lean = (float) source.lean;
        float length = (float) source.length;
        for (int i = from; i < to; i++) {
            float dx = x[i] - startX;
            float dy = y[i] - startY;
            along[i] = dx * dirX + dy * dirY + Math.abs(dy * dirX - dx * dirY) * lean;
        }
        for (int i = from; i < to; i++) {
            along[i] = Math.max(0, Math.min(length, along[i]));
        }
    }

    private void offset(float[] x, float[] y, float startX, float startY, Source source) {
        float dirX = (float) source.dirX;
        float dirY = (float) source.dirY;
        float radius = (float) source.radius;
        float slope = (float) source.slope;
        for (int i = from; i < to; i++) {
            float t = along[i];
            float inverse = 1 / (radius + slope * t);
            float dx = (x[i] - startX - dirX * t) * inverse;
            float dy = (y[i] - startY - dirY * t) * inverse;
            outX[i] = dx;
            outY[i] = dy;
        }
    }

    private void distance(float radius, float slope) {
        for (int i = from; i < to; i++) {
            float squared = outX[i] * outX[i] + outY[i] * outY[i];
            float distance = ((float) Math.sqrt(squared) - 1) * (radius + slope * along[i]);
            squaredRadii[i] = squared;
            outside[i] = distance;
        }
    }
}
