package dev.bestiary.examples.viewer;

import com.jme3.app.Application;
import com.jme3.app.SimpleApplication;
import com.jme3.app.state.BaseAppState;
import com.jme3.bounding.BoundingBox;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.simsilica.lemur.Axis;
import com.simsilica.lemur.Button;
import com.simsilica.lemur.Container;
import com.simsilica.lemur.FillMode;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.Slider;
import com.simsilica.lemur.component.SpringGridLayout;
import com.simsilica.lemur.event.CursorEventControl;
import com.simsilica.lemur.style.ElementId;
import dev.bestiary.jme.CreatureNode;
import dev.bestiary.jme.Creatures;
import dev.bestiary.plan.BodyPlan;
import java.util.List;

/** A creature, and a window with Reroll, Play and a slider for each limb. Attach it once Lemur has a default style. */
@SuppressWarnings("NullAway.Init") // As in any app state, initialize() sets the fields.
public final class ViewerState extends BaseAppState {
    private static final BodyPlan PLAN = BodyPlan.WALKER;
    private static final String CLIP = "walk";
    private static final int MARGIN = 16;

    private long seed = 3;
    private CreatureNode creature;
    private List<Limb> limbs;

    private Container window;
    private Label title;
    private Button play;
    private Container sliders;

    @Override
    @SuppressWarnings("unchecked") // Lemur takes its commands as generic varargs.
    protected void initialize(Application application) {
        window = new Container(new SpringGridLayout(), new ElementId("window"));
        title = window.addChild(new Label(""));

        Container buttons = window.addChild(
                new Container(new SpringGridLayout(Axis.X, Axis.Y, FillMode.ForcedEven, FillMode.Even)));
        buttons.addChild(new Button("Reroll")).addClickCommands(source -> reroll());
        play = buttons.addChild(new Button("Pause"));
        play.addClickCommands(source -> setPlaying(!isPlaying()));

        sliders = window.addChild(new Container());
        window.addChild(new Label("Drag a slider, or a limb."));
        createCreature();
    }

    @Override
    protected void onEnable() {
        SimpleApplication application = (SimpleApplication) getApplication();
        application.getGuiNode().attachChild(window);
        application.getRootNode().attachChild(creature);
    }

    /** Lemur's models have no listeners: we ask them once a frame what has changed. */
    @Override
    public void update(float secondsPerFrame) {
        for (Limb limb : limbs) {
            if (limb.applyChange()) {
                setPlaying(false); // Or the clip would turn the joint back.
            } else if (isPlaying()) {
                limb.followJoint();
            }
        }
    }

    @Override
    protected void onDisable() {
        window.removeFromParent();
        creature.removeFromParent();
    }

    @Override
    protected void cleanup(Application application) {
        creature.release();
    }

    private boolean isPlaying() {
        return creature.playing().isPresent();
    }

    private void setPlaying(boolean playing) {
        if (playing) {
            creature.play(CLIP);
        } else {
            creature.stop(); // The joints stay where they are.
        }
        play.setText(playing ? "Pause" : "Play");
    }

    private void reroll() {
        seed++;
        creature.release();
        createCreature();
        ((SimpleApplication) getApplication()).getRootNode().attachChild(creature);
    }

    private void createCreature() {
        creature = new Creatures(getApplication().getAssetManager()).create(PLAN, seed);
        limbs = Limb.allOf(creature);
        Camera camera = getApplication().getCamera();
        CursorEventControl.addListenersToSpatial(
                creature, new LimbGrabber(creature, limbs, camera, () -> setPlaying(false)));
        setPlaying(true);

        title.setText("Seed " + seed);
        sliders.clearChildren();
        for (Limb limb : limbs) {
            sliders.addChild(new Label(limb.name())); // A child without a place starts a new row.
            Slider slider = sliders.addChild(new Slider(limb.degrees()), 1); // This goes in column 1 of that row.
            slider.setDelta(5);
            slider.getRangePanel().setPreferredSize(new Vector3f(160, 20, 0));
        }
        layOut(camera);
    }

    /** Puts the window at the top left, small enough to fit, and the creature to the right of it. */
    private void layOut(Camera camera) {
        window.setLocalTranslation(MARGIN, camera.getHeight() - MARGIN, 0);
        window.setLocalScale(Math.min(1, (camera.getHeight() - 2 * MARGIN) / window.getPreferredSize().y));

        BoundingBox box = creature.restBound();
        float distance = Math.max(2.4f * box.getXExtent(), 3.4f * box.getYExtent());
        camera.setLocation(box.getCenter().add(-0.2f * distance, 0, distance));
        camera.setFrustumPerspective(45, (float) camera.getWidth() / camera.getHeight(), distance / 2, 2 * distance);
    }
}
