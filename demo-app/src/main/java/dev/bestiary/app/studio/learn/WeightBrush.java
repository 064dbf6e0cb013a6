package dev.bestiary.app.studio.learn;

import dev.bestiary.Creature;
import dev.bestiary.app.studio.mode.Mode;
import dev.bestiary.app.studio.stage.Pointer;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.WeightDab;
import dev.bestiary.edit.Edit;
import dev.bestiary.edit.Verb;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.geometry.Vec2;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns drags and typed numbers into dabs, and those into an edit of the body that is shown. */
final class WeightBrush {
    static final double USUAL_SIZE = 0.08;

    /** The gap between a stroke's dabs, in radii. */
    private static final double SPACING = 1.0 / 3;
    /** Several dabs of a stroke lie on each place, so each adds only this share of the strength. */
    private static final double FLOW = 0.25;

    private final Lesson lesson;
    private double size = USUAL_SIZE;
    private double strength = 0.5;
    private boolean stroking;

    WeightBrush(Lesson lesson) {
        this.lesson = lesson;
    }

    /** Returns the radius as a share of the body's longer side. */
    double size() {
        return size;
    }

    void setSize(double share) {
        size = share;
    }

    double strength() {
        return strength;
    }

    void setStrength(double share) {
        strength = share;
    }

    boolean isStroking() {
        return stroking;
    }

    double radius() {
        Bounds body = lesson.mesh().bounds();
        return size * Math.max(body.width(), body.height());
    }

    /** Starts a stroke. It shows at once, and is one step to undo when the button is let go. */
    Mode.Grip stroke(WeightDab.Brush brush, Pointer start) {
        Stroke stroke = new Stroke(brush);
        stroking = true;
        stroke.drag(start);
        return stroke;
    }

    /** Gives a vertex an exact weight. On another mesh that is a small spot. */
    void type(Creature creature, int vertex, String joint, double weight) {
        if (creature.rig().joints().equals(lesson.creature().rig().joints())) {
            LayerSkin skin = LayerSkin.at(creature, vertex);
            List<WeightDab> dabs = new ArrayList<>(dabs());
            dabs.add(WeightDab.of(
                    creature.blueprint(), WeightDab.Brush.SET, joint, skin.name(), skin.spot(vertex), weight));
            keep(dabs);
        }
    }

    /** Returns the dabs that have been kept. */
    List<WeightDab> dabs() {
        return body().weights();
    }

    void keep(List<WeightDab> dabs) {
        Blueprint standIn = lesson.specimen.standIn().orElse(null);
        if (standIn == null) {
            lesson.bench.workshop().edit("painted weights", work -> work.with(Verb.WEIGHTS.of(new Edit.Weights(dabs))));
        } else if (fits(dabs)) {
            lesson.specimen.setStandIn(standIn.withWeights(dabs));
        }
    }

    /** The fresh paint stays until the studio's creature has caught up with it, or the picture would flicker. */
    void update() {
        if (!stroking && !lesson.bench.workshop().isBusy()) {
            lesson.specimen.setFreshPaint(null);
        }
    }

    /** Drops a stroke that is going on. */
    void cancel() {
        stroking = false;
        lesson.specimen.setFreshPaint(null);
    }

    private Blueprint body() {
        return lesson.specimen.standIn().orElse(lesson.bench.workshop().work().blueprint());
    }

    private boolean fits(List<WeightDab> dabs) {
        try {
            body().withWeights(dabs);
            return true;
        } catch (IllegalArgumentException tooMany) {
            lesson.bench.status().complain(tooMany);
            return false;
        }
    }

    /** It keeps to the layer that it touches first, so that a limb which swings past is not painted too. */
    private final class Stroke implements Mode.Grip {
        private final WeightDab.Brush brush;
        private final Blueprint started = body();
        private List<WeightDab> dabs = started.weights();
        private @Nullable String layer;
        private @Nullable Vec2 last;

        Stroke(WeightDab.Brush brush) {
            this.brush = brush;
        }

        @Override
        public void drag(Pointer pointer) {
            Vec2 to = pointer.on(0).orElse(null);
            if (to == null || !isOnItsBody()) {
                return;
            }
            float[] points = lesson.posed(lesson.specimen.settings().skinning());
            List<WeightDab> more = new ArrayList<>(dabs);
            Vec2 at = last;
            if (at == null) {
                at = to;
                dab(at, points).ifPresent(more::add);
            }
            // Seen almost edge on, a small move of the mouse crosses the whole plane.
            double step = Math.max(SPACING * radius(), at.distance(to) / 100);
            while (at.distance(to) >= step) {
                at = at.toward(to, step / at.distance(to));
                dab(at, points).ifPresent(more::add);
            }
            last = at;
            if (fits(more)) {
                dabs = List.copyOf(more);
                lesson.specimen.setFreshPaint(dabs);
            }
        }

        @Override
        public void release(Pointer pointer) {
            if (isOnItsBody() && !dabs.equals(started.weights())) {
                keep(dabs);
            }
            stroking = false;
        }

        /** A file that is opened again may bring another body during the drag. */
        private boolean isOnItsBody() {
            return stroking
                    && body().equals(started)
                    && lesson.creature().blueprint().bones().equals(started.bones());
        }

        private Optional<WeightDab> dab(Vec2 place, float[] points) {
            Creature creature = lesson.creature();
            double reach = radius() / 2;
            Optional<LayerSkin> under = layer == null
                    ? Binding.of(creature).vertexAt(place, points, reach).map(vertex -> LayerSkin.at(creature, vertex))
                    : LayerSkin.of(creature, layer);
            under.ifPresent(skin -> layer = skin.name());
            String joint = creature.rig().joint(lesson.ofCreature.joint()).name();
            double amount = brush == WeightDab.Brush.SMOOTH ? strength : FLOW * strength;
            return under.flatMap(skin -> skin.unposed(place, points, reach)
                    .map(rest -> WeightDab.of(started, brush, joint, skin.name(), Knot.at(rest, radius()), amount)));
        }
    }
}
