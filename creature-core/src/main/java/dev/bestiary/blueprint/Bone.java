package dev.bestiary.blueprint;

import dev.bestiary.geometry.Vec2;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A joint, and the segment that leads to it from its parent's joint. The segment is moved by the joint at its start:
 * turning "knee" swings the flesh of "ankle". Its values are checked when it joins a {@link Blueprint}.
 *
 * @param name not blank, and unique among the blueprint's bones, eyes and pupils
 * @param parent the parent's name, or null for the root
 * @param offset the joint's place at rest, in units from the parent's joint, or for the root from the origin
 * @param part the name of the {@link Attachment} that it belongs to, or "" for none
 */
public record Bone(
        String name,
        @Nullable String parent,
        Vec2 offset,
        Shape shape,
        Coat coat,
        Layer layer,
        Role role,
        String part) {
    public Bone {
        Objects.requireNonNull(part, "part");
        Objects.requireNonNull(name, "name");
        Objects.requireNonNull(offset, "offset");
        Objects.requireNonNull(shape, "shape");
        Objects.requireNonNull(coat, "coat");
        Objects.requireNonNull(layer, "layer");
        Objects.requireNonNull(role, "role");
    }

    /** Makes one that belongs to no part. */
    public Bone(String name, @Nullable String parent, Vec2 offset, Shape shape, Coat coat, Layer layer, Role role) {
        this(name, parent, offset, shape, coat, layer, role, "");
    }

    /** Returns a root at the origin. */
    public static Bone root(String name) {
        return new Bone(name, null, Vec2.ZERO, Shape.none(), Coat.SKIN, Layer.BODY, Role.NONE);
    }

    /** Returns a bare bone in the body's layer. */
    public static Bone of(String name, String parent, double offsetX, double offsetY) {
        return new Bone(name, parent, new Vec2(offsetX, offsetY), Shape.none(), Coat.SKIN, Layer.BODY, Role.NONE);
    }

    /** Tells whether its shape is thicker than 0 anywhere. */
    public boolean hasFlesh() {
        return shape.thickest() > 0;
    }

    /** Tells whether it is like the bones that {@link Blueprint#withSockets} adds: bare, of no length, and named so. */
    public boolean isSocket() {
        return Sockets.isOne(this);
    }

    /** Renames this bone alone: its children, details and eyes still refer to the old name. */
    public Bone withName(String name) {
        return new Bone(name, parent, offset, shape, coat, layer, role, part);
    }

    public Bone withParent(@Nullable String parent) {
        return new Bone(name, parent, offset, shape, coat, layer, role, part);
    }

    public Bone withOffset(Vec2 offset) {
        return new Bone(name, parent, offset, shape, coat, layer, role, part);
    }

    public Bone withShape(Shape shape) {
        return new Bone(name, parent, offset, shape, coat, layer, role, part);
    }

    public Bone withCoat(Coat coat) {
        return new Bone(name, parent, offset, shape, coat, layer, role, part);
    }

    public Bone withLayer(Layer layer) {
        return new Bone(name, parent, offset, shape, coat, layer, role, part);
    }

    public Bone withRole(Role role) {
        return new Bone(name, parent, offset, shape, coat, layer, role, part);
    }

    public Bone withPart(String part) {
        return new Bone(name, parent, offset, shape, coat, layer, role, part);
    }
}
