package dev.bestiary.internal.pipeline.pixel;

import dev.bestiary.Creature;
import dev.bestiary.blueprint.Eye;
import dev.bestiary.color.Color;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.skinning.JointMotion;
import dev.bestiary.internal.util.Numbers;
import dev.bestiary.rig.Rig;
import java.util.Comparator;
import java.util.List;

/** Stamps a creature's eyes on a drawing. Each keeps the same pixels wherever the head goes, until it shuts. */
final class PixelEyes {
    private static final int WHITE = 0xFFFDF6;
    /** The palette has room for this many colours of iris. Further eyes borrow the first. */
    private static final int MOST_IRISES = 2;

    private static final double DARKER = -0.17;
    /** An eye that is squashed to less than this share of its area is shut. */
    private static final double SHUT = 0.5;
    /** Eyes are drawn a little large, by this many pixels, so that the smallest still have a white. */
    private static final double BOLDER = 0.7;
    /** Eyes overlap if they are nearer than this share of their two radii. */
    private static final double OVERLAP = 0.8;
    /** Where the iris rests, in radii along the gaze. */
    private static final double GAZE = 0.2;

    private record Socket(Eye eye, int joint, int pupil, int depth, double room, int iris, int darkIris) {}

    private final Rig rig;
    private final List<Socket> sockets;
    private final int ink;

    PixelEyes(Creature creature, int ink) {
        this.ink = ink;
        rig = creature.rig();
        List<Eye> eyes = creature.blueprint().eyes();
        List<Color> irises =
                eyes.stream().map(Eye::iris).distinct().limit(MOST_IRISES).toList();
        sockets = eyes.stream()
                .map(eye -> {
                    Color iris = irises.contains(eye.iris()) ? eye.iris() : irises.get(0);
                    return new Socket(
                            eye,
                            rig.indexOf(eye.name()),
                            rig.indexOf(eye.pupilName()),
                            depth(eye, creature),
                            room(eye, creature),
                            iris.rgb(),
                            iris.shifted(DARKER, 0, 0).rgb());
                })
                .sorted(Comparator.comparingInt(Socket::depth))
                .toList();
    }

    /**
     * Draws them all.
     *
     * @param exact the pose's own motions, which tell how the eyes look
     * @param snapped those by which the head was drawn
     */
    void draw(PixelDrawing drawing, JointMotion[] exact, JointMotion[] snapped, Vec2 origin, double zoom) {
        for (Socket socket : sockets) {
            Eye eye = socket.eye();
            int head = rig.joint(socket.joint()).parent();
            Vec2 rest = rig.joint(socket.joint()).position();
            Vec2 shift = exact[socket.joint()]
                    .matrix()
                    .apply(rest)
                    .minus(exact[head].matrix().apply(rest));
            Vec2 middle = snapped[head].matrix().apply(rest).plus(shift);
            Vec2 gaze = snapped[head]
                    .matrix()
                    .apply(rest.plus(eye.gaze()))
                    .minus(snapped[head].matrix().apply(rest));
            Vec2 glance = exact[socket.pupil()]
                    .matrix()
                    .apply(rest)
                    .minus(exact[socket.joint()].matrix().apply(rest));
            boolean shut = area(exact[socket.joint()]) < SHUT * area(exact[head]);
            boolean leftward = gaze.x() < -Math.abs(gaze.y()) / 2;

            int size = size(socket, zoom);
            // The iris, too, moves by whole pixels.
            Vec2 look = eye.gaze()
                    .times(GAZE)
                    .plus(
                            Math.rint(glance.x() * zoom) * 2 / size * (leftward ? -1 : 1),
                            Math.rint(glance.y() * zoom) * 2 / size);
            look = eye.gaze().x() < 0 ? look.plus(-2 * GAZE * eye.gaze().x(), 0) : look;
            int left = Numbers.floor(origin.x() + middle.x() * zoom - (size - 1) / 2.0);
            int top = Numbers.floor(origin.y() - middle.y() * zoom - (size - 1) / 2.0);
            for (int y = Math.max(0, top); y < Math.min(drawing.height(), (long) top + size); y++) {
                for (int x = Math.max(0, left); x < Math.min(drawing.width(), (long) left + size); x++) {
                    int column = leftward ? left + size - 1 - x : x - left;
                    char letter = EyeShapes.at(eye, shut, look, size, column, y - top);
                    if (letter != '.') {
                        drawing.dot(x, y, socket.depth(), color(letter, socket));
                    }
                }
            }
        }
    }

    /** Small eyes have no rim, so they keep a pixel apart, or a cluster would be one blot. */
    private static int size(Socket socket, double zoom) {
        double bold = Math.rint(2 * socket.eye().radius() * zoom + BOLDER);
        double apart = Math.rint(socket.room() * zoom) - 1;
        return (int) Math.max(1, bold > EyeShapes.LARGEST_DRAWN ? bold : Math.min(bold, apart));
    }

    /** Returns how wide an eye could grow, with its neighbours, before it touched one. Eyes that overlap are meant to. */
    private static double room(Eye eye, Creature creature) {
        Rig rig = creature.rig();
        Vec2 place = rig.joint(rig.indexOf(eye.name())).position();
        double room = Double.POSITIVE_INFINITY;
        for (Eye other : creature.blueprint().eyes()) {
            double distance =
                    place.distance(rig.joint(rig.indexOf(other.name())).position());
            double spacing = distance / (eye.radius() + other.radius());
            if (spacing > OVERLAP && depth(other, creature) == depth(eye, creature)) {
                room = Math.min(room, 2 * eye.radius() * spacing);
            }
        }
        return room;
    }

    private static int depth(Eye eye, Creature creature) {
        return creature.blueprint()
                .bones()
                .get(creature.rig().indexOf(eye.bone()))
                .layer()
                .depth();
    }

    private int color(char letter, Socket socket) {
        return switch (letter) {
            case 'w' -> WHITE;
            case 'i' -> socket.iris();
            case 'j' -> socket.darkIris();
            default -> ink;
        };
    }

    private static double area(JointMotion joint) {
        return Math.abs(joint.matrix().determinant());
    }
}
