package dev.bestiary.jme.internal.draw;

import com.jme3.anim.Armature;
import com.jme3.material.Material;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Matrix4f;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.renderer.ViewPort;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.shape.Quad;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import dev.bestiary.Bitmap;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.jme.internal.texture.CreatureMaterials;
import dev.bestiary.jme.internal.texture.Texels;
import dev.bestiary.picture.Portrait;
import dev.bestiary.rig.Pose;
import dev.bestiary.rig.Rig;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A rectangle outside the scene that shows a creature's pose as pixel art, and is queued in the stead of its mesh. */
public final class PixelSprite {
    /**
     * What to show in one view.
     *
     * @param due whether it is time for a new pose
     */
    public record Order(Portrait portrait, Rig rig, Armature armature, float pixelsPerUnit, boolean due) {}

    private static final int LARGEST = 1024;
    /** The pixels round the creature, for its outline. */
    private static final int BORDER = 3;
    /** The image grows by this many pixels at a time, so that it seldom has to. */
    private static final int GROWTH = 16;
    /** The scale is rounded to steps of this, or the last bits of a turning node's would change the drawing. */
    private static final double ZOOM_STEP = 1.0 / 1024;

    private static final float CLEAR = 0.001f;

    private final CreatureGeometry original;
    private final Geometry quad;
    private final Material material;
    private final Texture2D texture = new Texture2D();
    private final ColorRGBA color = new ColorRGBA();

    // What was last drawn, and from what.
    private @Nullable Portrait drawn;
    private double[] matrices = {};
    private double zoom;
    private @Nullable Bitmap picture;
    /** The picture's bottom left corner, in pixels from the creature's origin. */
    private Vec2 corner = Vec2.ZERO;
    /** How white the image is, or -1 if it is out of date. */
    private float whiteness = -1;

    PixelSprite(CreatureGeometry original) {
        this.original = original;
        material = CreatureMaterials.blank(
                original.getMaterial().getMaterialDef().getAssetManager(), "Common/MatDefs/Misc/Unshaded.j3md");
        material.setFloat("AlphaDiscardThreshold", CLEAR);
        material.setColor("Color", color);
        texture.setMagFilter(Texture.MagFilter.Nearest);
        texture.setMinFilter(Texture.MinFilter.NearestNoMipMaps);
        quad = new Geometry(original.getName(), new Quad(1, 1));
        quad.setMaterial(material);
    }

    /** Queues the rectangle, and returns whether it did. It does not for a creature of too many pixels. */
    boolean queue(Order order, ViewPort view) {
        Bucket own = original.getQueueBucket();
        Vector3f right =
                own == Bucket.Gui ? Vector3f.UNIT_X : view.getCamera().getLeft().negateLocal();
        Vector3f up = own == Bucket.Gui ? Vector3f.UNIT_Y : view.getCamera().getUp();
        if (order.due() || !order.portrait().equals(drawn)) {
            draw(order, right, up);
        }
        if (picture == null) {
            return false;
        }
        Effects effects = original.effects();
        if (whiteness != effects.whiteness()) {
            whiteness = effects.whiteness();
            upload(picture);
        }
        color.interpolateLocal(effects.tint(), ColorRGBA.White, whiteness).a = effects.opacity();
        material.getAdditionalRenderState().setBlendMode(effects.opacity() < 1 ? BlendMode.Alpha : BlendMode.Off);
        place(picture, right, up, order.pixelsPerUnit());
        view.getQueue().addToQueue(quad, own == Bucket.Opaque && effects.opacity() < 1 ? Bucket.Transparent : own);
        return true;
    }

    void release() {
        releaseImage();
        for (VertexBuffer buffer : quad.getMesh().getBufferList()) {
            buffer.dispose();
        }
    }

    private void draw(Order order, Vector3f right, Vector3f up) {
        Matrix4f world = original.getWorldMatrix();
        Vector3f worldX = new Vector3f(world.m00, world.m10, world.m20);
        Vector3f worldY = new Vector3f(world.m01, world.m11, world.m21);
        Vec2 xAxis = new Vec2(right.dot(worldX), up.dot(worldX));
        Vec2 yAxis = new Vec2(right.dot(worldY), up.dot(worldY));
        double scale = Math.max(xAxis.length(), yAxis.length());
        double wanted = Math.rint(scale * order.pixelsPerUnit() / ZOOM_STEP) * ZOOM_STEP;
        if (!(wanted > 0 && Double.isFinite(wanted))) {
            picture = null;
            drawn = null;
            return;
        }
        Pose pose = SeenPose.of(order.rig(), order.armature(), xAxis.times(1 / scale), yAxis.times(1 / scale));
        double[] now = pose.skinningMatrices();
        if (!order.portrait().equals(drawn) || wanted != zoom || !Arrays.equals(now, matrices)) {
            drawn = order.portrait();
            zoom = wanted;
            matrices = now;
            picture = render(drawn.withPose(pose));
            whiteness = -1;
        }
    }

    private @Nullable Bitmap render(Portrait posed) {
        Bounds box = posed.bounds();
        if (!(Math.max(box.width(), box.height()) * zoom <= LARGEST)) {
            return null;
        }
        corner = new Vec2(Math.floor(box.minX() * zoom) - BORDER, Math.floor(box.minY() * zoom) - BORDER);
        int width = side(box.maxX() * zoom - corner.x(), picture == null ? 0 : picture.width());
        int height = side(box.maxY() * zoom - corner.y(), picture == null ? 0 : picture.height());
        Bounds frame = new Bounds(
                corner.x() / zoom, corner.y() / zoom, (corner.x() + width) / zoom, (corner.y() + height) / zoom);
        return posed.withFrame(frame).render(width, height);
    }

    /** Returns the side for so many pixels: the present one, unless that is too short or far too long. */
    private static int side(double pixels, int present) {
        int least = (int) Math.ceil((pixels + BORDER) / GROWTH) * GROWTH;
        return present >= least && present <= least + GROWTH ? present : least;
    }

    private void upload(Bitmap bitmap) {
        Image image = texture.getImage();
        if (image == null || image.getWidth() != bitmap.width() || image.getHeight() != bitmap.height()) {
            releaseImage();
            ByteBuffer room = BufferUtils.createByteBuffer(Texels.bytes(bitmap));
            image = new Image(Image.Format.RGBA8, bitmap.width(), bitmap.height(), room, ColorSpace.sRGB);
            texture.setImage(image);
            material.setTexture("ColorMap", texture);
        }
        ByteBuffer bytes = image.getData(0).clear();
        Texels.write(bitmap, bytes);
        // The square root stands in for the gamma under which a mesh's flash is blended.
        double white = Math.sqrt(whiteness);
        for (int at = 0; at < bytes.limit() && white > 0; at++) {
            int channel = bytes.get(at) & 0xFF;
            boolean alpha = at % Integer.BYTES == Integer.BYTES - 1;
            bytes.put(at, (byte) (alpha ? channel : Math.round(channel + (0xFF - channel) * white)));
        }
        image.setUpdateNeeded();
    }

    /** The origin goes to the nearest corner of the world's grid, so that all creatures share one. */
    private void place(Bitmap bitmap, Vector3f right, Vector3f up, float pixelsPerUnit) {
        Vector3f origin = original.getWorldTranslation();
        double x = (double) origin.dot(right) * pixelsPerUnit;
        double y = (double) origin.dot(up) * pixelsPerUnit;
        quad.setLocalTranslation(origin.add(right.mult((float) (Math.rint(x) - x + corner.x()) / pixelsPerUnit))
                .addLocal(up.mult((float) (Math.rint(y) - y + corner.y()) / pixelsPerUnit)));
        quad.setLocalRotation(new Quaternion().fromAxes(right, up, right.cross(up)));
        quad.setLocalScale(bitmap.width() / pixelsPerUnit, bitmap.height() / pixelsPerUnit, 1);
        quad.updateGeometricState();
    }

    private void releaseImage() {
        if (texture.getImage() != null) {
            texture.getImage().dispose();
        }
    }
}
