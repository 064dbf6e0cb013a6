package dev.bestiary.edit;

import static dev.bestiary.edit.Target.Kind.BODY;
import static dev.bestiary.edit.Target.Kind.DETAIL;
import static dev.bestiary.edit.Target.Kind.JOINT;
import static dev.bestiary.edit.Target.Kind.LIMB;
import static dev.bestiary.edit.Target.Kind.PART;

import dev.bestiary.blueprint.Attachment;
import dev.bestiary.blueprint.Eye;
import dev.bestiary.blueprint.Look;
import dev.bestiary.blueprint.Movement;
import dev.bestiary.blueprint.Place;
import dev.bestiary.blueprint.Role;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.color.Color;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.skin.Skin;
import java.util.List;

/**
 * What an {@link Edit} does, and the type of the value that it takes. Lengths are in body units, so that they follow the
 * gene of size: see {@code Layout.unit()}.
 */
public final class Verb<V> {
    /** Grows a part. The target is the attachment's name. */
    public static final Verb<Attachment> ADD = new Verb<>("add", Attachment.class, PART);

    /** Makes a part another variant of its kind. */
    public static final Verb<String> SWAP = new Verb<>("swap", String.class, PART);

    public static final Verb<Place> PLACE = new Verb<>("place", Place.class, PART);

    /** Sets a measure that is a number. */
    public static final Verb<Double> SET = new Verb<>("set", Double.class, Target.Kind.MEASURE);

    /** Sets a measure that is a choice. */
    public static final Verb<String> CHOOSE = new Verb<>("choose", String.class, Target.Kind.MEASURE);

    /** Takes something away. What lay beyond a single bone closes the gap. */
    public static final Verb<Boolean> REMOVE = new Verb<>("remove", Boolean.class, PART, LIMB, JOINT, DETAIL);

    /** Shifts something, with all that lies beyond it. */
    public static final Verb<Vec2> MOVE = new Verb<>("move", Vec2.class, LIMB, JOINT, DETAIL);

    /** Shifts a joint, and leaves those beyond it where they are. */
    public static final Verb<Vec2> NUDGE = new Verb<>("nudge", Vec2.class, JOINT);

    /** Multiplies the size of a limb, an eye or a detail, or the thickness of a bone. */
    public static final Verb<Double> SCALE = new Verb<>("scale", Double.class, LIMB, JOINT, DETAIL);

    public static final Verb<Shape> SHAPE = new Verb<>("shape", Shape.class, JOINT);

    /** Puts a joint of this name in the middle of a bone. */
    public static final Verb<String> SPLIT = new Verb<>("split", String.class, JOINT);

    /** Grows a bone of this name from a joint: onward at the end of a chain, and elsewhere sideways. */
    public static final Verb<String> EXTEND = new Verb<>("extend", String.class, JOINT);

    /** Copies a limb or an eye to the other side, in place of any twin that it has. */
    public static final Verb<Boolean> TWIN = new Verb<>("twin", Boolean.class, LIMB, JOINT);

    /** Gives a role to a bone, and to the rest of its limb beyond it. */
    public static final Verb<Role> ROLE = new Verb<>("role", Role.class, LIMB, JOINT);

    public static final Verb<Edit.Layering> LAYER = new Verb<>("layer", Edit.Layering.class, LIMB, JOINT);

    /** Sets how many layers out from the body a bone's layer is drawn. */
    public static final Verb<Double> DISTANCE = new Verb<>("distance", Double.class, LIMB, JOINT);

    /** Paints something. Of a part or a limb, the main colour and its shades change. */
    public static final Verb<Color> PAINT = new Verb<>("paint", Color.class, PART, LIMB, JOINT, DETAIL);

    /** Sets how much of the skin's pattern shows on a bone, 0 to 1. */
    public static final Verb<Double> PATTERN = new Verb<>("pattern", Double.class, JOINT);

    public static final Verb<Eye.Pupil> PUPIL = new Verb<>("pupil", Eye.Pupil.class, JOINT);
    public static final Verb<Double> LID = new Verb<>("lid", Double.class, JOINT);
    public static final Verb<Double> TILT = new Verb<>("tilt", Double.class, JOINT);

    /** Sets the main colour. The marking and the belly change to suit it, unless they have edits of their own. */
    public static final Verb<Color> BASE = new Verb<>("base", Color.class, BODY);

    public static final Verb<Color> MARKING = new Verb<>("marking", Color.class, BODY);
    public static final Verb<Color> BELLY = new Verb<>("belly", Color.class, BODY);
    public static final Verb<Color> ACCENT = new Verb<>("accent", Color.class, BODY);
    public static final Verb<Skin> SKIN = new Verb<>("skin", Skin.class, BODY);

    /** Takes from a look all but its palette and its skin. */
    public static final Verb<Look> LOOK = new Verb<>("look", Look.class, BODY);

    /** Changes the way of moving. The body is turned if its view changes, and a walker is stood on the ground. */
    public static final Verb<Movement.Kind> MOVEMENT = new Verb<>("movement", Movement.Kind.class, BODY);

    public static final Verb<Double> SPEED = new Verb<>("speed", Double.class, BODY);
    public static final Verb<String> NAME = new Verb<>("name", String.class, BODY);
    public static final Verb<Edit.Clips> CLIPS = new Verb<>("clips", Edit.Clips.class, BODY);
    public static final Verb<Edit.Weights> WEIGHTS = new Verb<>("weights", Edit.Weights.class, BODY);

    /** Keeps what was changed in some other way than by edits. */
    public static final Verb<Edit.Kept> KEEP = new Verb<>("keep", Edit.Kept.class, BODY);

    private final String word;
    private final Class<V> type;
    private final List<Target.Kind> targets;

    private Verb(String word, Class<V> type, Target.Kind... targets) {
        this.word = word;
        this.type = type;
        this.targets = List.of(targets);
    }

    public static List<Verb<?>> all() {
        return List.of(
                ADD, SWAP, PLACE, SET, CHOOSE, REMOVE, MOVE, NUDGE, SCALE, SHAPE, SPLIT, EXTEND, TWIN, ROLE, LAYER,
                DISTANCE, PAINT, PATTERN, PUPIL, LID, TILT, BASE, MARKING, BELLY, ACCENT, SKIN, LOOK, MOVEMENT, SPEED,
                NAME, CLIPS, WEIGHTS, KEEP);
    }

    /** Returns the type of its value. A verb that needs none takes {@code true}. */
    public Class<V> type() {
        return type;
    }

    /** Returns the kinds of target that it can have. */
    public List<Target.Kind> targets() {
        return targets;
    }

    /** Returns an edit of the whole body. */
    public Edit<V> of(V value) {
        return of(Target.BODY, value);
    }

    /** Returns an edit that is made to the target's twin too. */
    public Edit<V> of(Target target, V value) {
        return new Edit<>(this, target, value, true);
    }

    /** Returns how files spell it. */
    @Override
    public String toString() {
        return word;
    }
}
