package dev.bestiary.internal.pipeline.pixel;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.internal.pipeline.paint.FlatAtlas;
import dev.bestiary.internal.util.Numbers;

/** One picture, in the order that an artist works: flats and shading, tidying, inner lines, eyes, and the outline. */
final class PixelDrawing {
    private static final int OPAQUE = 0xFF000000;

    // The light, of 255, below which a pixel is in shade, and above which it is lit. A glossy part shines more widely.
    private static final int SHADED = 172;
    private static final int LIT = 243;
    private static final int GLOSSY_LIT = 238;
    /** A layer goes down a tone for each step of this much shade. */
    private static final double SHADE_A_TONE = 0.12;

    /** A part with a radius of fewer pixels has no room for light and shade. */
    private static final double SMALLEST_SHADED = 1.2;
    // One with fewer gets no line on another layer, or on its own, since the line would swamp it.
    private static final double SMALLEST_LINED = 0.55;
    private static final double SMALLEST_DETAIL = 1.6;
    /** Neighbours that are more pixels apart in the bind pose are two limbs of one part, one over the other. */
    private static final double FOLD = 5;

    private final Model model;
    private final Votes votes;
    private final CoverageMask figure;
    private final double zoom;
    private final int[] sides;
    private final int[] pixels;

    PixelDrawing(Model model, Votes votes, double zoom) {
        this.model = model;
        this.votes = votes;
        this.zoom = zoom;
        figure = new CoverageMask(votes);
        sides = new int[] {-votes.width, -1, 1, votes.width};
        pixels = new int[votes.covers.length];
        for (int at = 0; at < pixels.length; at++) {
            pixels[at] = isFlesh(at) ? OPAQUE | model.ramps.rgb(votes.ramps[at], tone(at)) : 0;
        }
        tidy();
        drawInnerLines();
    }

    int width() {
        return votes.width;
    }

    int height() {
        return votes.height;
    }

    /** Sets a pixel, unless it is outside the picture or a layer of a greater depth covers it. */
    void dot(int x, int y, int depth, int rgb) {
        int at = y * votes.width + x;
        if (x > 0 && y > 0 && x < votes.width - 1 && y < votes.height - 1) {
            if (!isFlesh(at) || part(at).layer().depth() <= depth) {
                pixels[at] = OPAQUE | rgb;
            }
        }
    }

    /**
     * Returns the pixels, with ink on every clear one that shares a side with a colour. A line that leaves out the corners
     * in this way never doubles at a bend.
     */
    int[] outlined() {
        int ink = OPAQUE | model.ramps.ink();
        int[] result = pixels.clone();
        for (int at = 0; at < pixels.length; at++) {
            if (pixels[at] == 0 && figure.isHair(at)) {
                result[at] = ink;
            } else if (pixels[at] != 0 && pixels[at] != ink) {
                for (int side : sides) {
                    result[at + side] = pixels[at + side] == 0 ? ink : result[at + side];
                }
            }
        }
        return result;
    }

    private boolean isFlesh(int at) {
        return figure.isFlesh(at);
    }

    private FlatAtlas.Solid part(int at) {
        return model.part(votes.texels[at]);
    }

    private int partIndex(int at) {
        return model.partIndex(votes.texels[at]);
    }

    private int tone(int at) {
        FlatAtlas.Solid part = part(at);
        int light = votes.lights[at];
        int lit = part.finish() == Coat.Finish.GLOSSY ? GLOSSY_LIT : LIT;
        int tone = light < SHADED ? Ramps.SHADE : light > lit ? Ramps.LIGHT : Ramps.PLAIN;
        tone = part.radius() * zoom < SMALLEST_SHADED ? Ramps.PLAIN : tone;
        int sunk = (int) Math.round(part.layer().shade() / SHADE_A_TONE);
        return sunk == 0 ? tone : Numbers.clamp(Math.min(tone, Ramps.PLAIN) - sunk, Ramps.DEEP, Ramps.PLAIN);
    }

    /** A pixel that touches none of its own colour is noise, unless it is a part by itself, as a tooth is. */
    private void tidy() {
        int[] before = pixels.clone();
        for (int at = 0; at < pixels.length; at++) {
            if (before[at] != 0 && isAlone(before, at)) {
                int most = 0;
                for (int side : sides) {
                    int count = 0;
                    for (int other : sides) {
                        count += before[at + other] == before[at + side] ? 1 : 0;
                    }
                    if (count > most && before[at + side] != 0 && partIndex(at + side) == partIndex(at)) {
                        most = count;
                        pixels[at] = before[at + side];
                    }
                }
            }
        }
    }

    private boolean isAlone(int[] colors, int at) {
        for (int row = at - votes.width; row <= at + votes.width; row += votes.width) {
            for (int other = row - 1; other <= row + 1; other++) {
                if (other != at && colors[other] == colors[at]) {
                    return false;
                }
            }
        }
        return true;
    }

    /** A line lies on what is behind, as the outline does, so a thin limb keeps its colour. It is a dark tone of that. */
    private void drawInnerLines() {
        int[] tones = new int[pixels.length];
        for (int at = 0; at < pixels.length; at++) {
            tones[at] = Ramps.PLAIN;
            for (int side : sides) {
                if (isFlesh(at) && isFlesh(at + side)) {
                    tones[at] = Math.min(tones[at], line(at + side, at));
                }
            }
        }
        for (int at = 0; at < pixels.length; at++) {
            if (tones[at] < Ramps.PLAIN && !isSpeck(tones, at)) {
                pixels[at] = OPAQUE | model.ramps.rgb(votes.ramps[at], tones[at]);
            }
        }
    }

    /** Tells whether a line would be one pixel long, and in the open. */
    private boolean isSpeck(int[] tones, int at) {
        for (int row = at - votes.width; row <= at + votes.width; row += votes.width) {
            for (int other = row - 1; other <= row + 1; other++) {
                if (other != at && (tones[other] < Ramps.PLAIN || !isFlesh(other))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Returns the tone of the line that one pixel puts on its neighbour, or the plain tone for none. */
    private int line(int front, int back) {
        int texel = votes.texels[front];
        if (partIndex(front) == partIndex(back)) {
            boolean over = votes.depths[front] > votes.depths[back]
                    && model.distance(texel, votes.texels[back])
                            > FOLD * Math.max(1 / zoom, part(front).chart().texelX());
            return over ? Ramps.LINE : Ramps.PLAIN;
        }
        boolean oneLayer = part(front).layer().equals(part(back).layer());
        boolean inFront = (oneLayer || votes.depths[front] == votes.depths[back])
                ? partIndex(front) > partIndex(back)
                : votes.depths[front] > votes.depths[back];
        if (!inFront || !model.isOutlined(texel)) {
            return Ramps.PLAIN;
        } else if (!oneLayer) {
            return part(front).radius() * zoom < SMALLEST_LINED ? Ramps.PLAIN : Ramps.LINE;
        }
        // Within a layer, a change of colour is line enough.
        boolean room = Math.min(part(front).radius(), part(back).radius()) * zoom >= SMALLEST_DETAIL;
        return room && votes.ramps[front] == votes.ramps[back] ? Ramps.DEEP : Ramps.PLAIN;
    }
}
