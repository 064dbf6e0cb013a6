package dev.bestiary.internal.pipeline.field;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Detail;
import dev.bestiary.blueprint.Detail.Placement;
import dev.bestiary.blueprint.Eye;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.rig.Rig;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Deals a blueprint's bones, details and eyes out to layers, and builds the field of each. */
final class FieldBuilder {

    /** What one layer has been dealt. */
    private static final class Hand {
        final List<List<Chains.Link>> chains = new ArrayList<>();
        final List<Detail> details = new ArrayList<>();
        final Layer layer;
        final int tier;

        Hand(Layer layer, int tier) {
            this.layer = layer;
            this.tier = tier;
        }
    }

    private final Blueprint blueprint;
    private final Rig rig;
    private final Kernel kernel;
    private final Scale scale;
    private final Ranks ranks;
    private final OverlapLimit crowding = new OverlapLimit();

    FieldBuilder(Blueprint blueprint, Rig rig, Kernel kernel, Scale scale) {
        this.blueprint = blueprint;
        this.rig = rig;
        this.kernel = kernel;
        ranks = new Ranks(blueprint.bones(), rig);
        this.scale = scale;
    }

    Field build() {
        List<Hand> hands = deal();
        hands.sort(Comparator.<Hand>comparingInt(hand -> hand.layer.depth()).thenComparingInt(hand -> hand.tier));
        List<LayerField> layers = new ArrayList<>();
        for (Hand hand : hands) {
            LayerField layer = layer(hand, layers);
            if (!layer.solids().isEmpty()) {
                OverlapLimit.checkDepth(layer.solids(), layer.masses());
                layers.add(layer);
            }
        }
        @Nullable Flesh[] fleshOfJoint = new Flesh[rig.size()];
        for (int i = 0; i < blueprint.bones().size(); i++) {
            Bone bone = blueprint.bones().get(i);
            // A beak, a tooth or a mane rides rigidly on the head. Other sheets bend with the flesh.
            int index = bone.role() == Role.HEAD ? -1 : indexOf(bone.layer(), layers);
            fleshOfJoint[i] = index < 0 ? null : layers.get(index).flesh();
        }
        return new Field(
                layers, scale, kernel, ranks, fleshOfJoint, blueprint.movement().view());
    }

    private List<Hand> deal() {
        Map<List<Object>, Hand> hands = new LinkedHashMap<>();
        for (List<Chains.Link> chain : Chains.of(blueprint.bones(), rig)) {
            hand(hands, boneOf(chain.get(0)).layer(), 0).chains.add(chain);
        }
        for (Detail detail : blueprint.details()) {
            hand(hands, detail.layer(), 0).details.add(detail);
        }
        for (Eye eye : blueprint.eyes()) {
            Bone carrier = blueprint.bones().get(rig.indexOf(eye.bone()));
            for (EyeParts.TieredDetail part :
                    EyeParts.of(eye, carrier, blueprint.look().palette())) {
                hand(hands, carrier.layer(), part.tier()).details.add(part.detail());
            }
        }
        return new ArrayList<>(hands.values());
    }

    private static Hand hand(Map<List<Object>, Hand> hands, Layer layer, int tier) {
        return hands.computeIfAbsent(List.of(layer, tier), key -> new Hand(layer, tier));
    }

    private LayerField layer(Hand hand, List<LayerField> behind) {
        BoneSources boneSources = new BoneSources(blueprint, rig, kernel, scale);
        DetailMasses detailMasses = new DetailMasses(rig, blueprint.look().palette(), kernel, scale);
        List<Source> bones = new ArrayList<>();
        List<Coat> coats = new ArrayList<>();
        for (int i = 0; i < hand.chains.size(); i++) {
            bones.addAll(boneSources.of(hand.chains.get(i), i, bones));
            hand.chains.get(i).forEach(link -> coats.add(boneOf(link).coat()));
        }
        ranks.add(hand.chains, hand.layer);

        List<Source> sources = new ArrayList<>(bones);
        List<Mass> masses = new ArrayList<>();
        List<Mass> inFront = new ArrayList<>();
        for (Detail detail : hand.details) {
            if (detail.placement() == Placement.MERGED) {
                sources.addAll(detailMasses.merged(detail, hand.chains.size() + sources.size(), bones));
                coats.add(detail.coat());
            } else {
                (detail.placement() == Placement.UNDER ? masses : inFront)
                        .add(crowding.counted(detailMasses.mass(detail)));
            }
        }
        Flesh flesh = null;
        if (!sources.isEmpty()) {
            boolean skinned = coats.stream().anyMatch(coat -> coat.pattern() > 0 || coat.belly() > 0);
            boolean textured = coats.stream().anyMatch(coat -> !coat.textures().isEmpty());
            Mass.Attributes attributes = new Mass.Attributes(
                    Placement.MERGED, coats.get(0).finish(), sources.get(0).joint, skinned, textured);
            flesh = crowding.counted(new Flesh(attributes, sources, kernel, scale.reach()));
            masses.add(flesh);
        }
        masses.addAll(inFront);
        Root root = hand.layer.seamless() && !bones.isEmpty() ? root(hand.chains.get(0), bones.get(0), behind) : null;
        List<Skull> skulls = flesh == null || hand.tier > 0 ? List.of() : Skull.in(flesh, rig);
        return new LayerField(hand.layer, hand.tier, masses, flesh, root, skulls, scale);
    }

    /** The host is the layer of the nearest ancestor that lies in another, if that one is drawn behind. */
    private @Nullable Root root(List<Chains.Link> chain, Source first, List<LayerField> behind) {
        Bone bone = boneOf(chain.get(0));
        int ancestor = chain.get(0).bone();
        while (ancestor >= 0 && blueprint.bones().get(ancestor).layer().equals(bone.layer())) {
            ancestor = rig.joint(ancestor).parent();
        }
        int host = ancestor < 0 ? -1 : indexOf(blueprint.bones().get(ancestor).layer(), behind);
        if (host < 0 || behind.get(host).flesh() == null) {
            return null;
        }
        Vec2 heading = bone.offset().unit();
        return new Root(host, first.x, first.y, heading.x(), heading.y(), first.radius, bone.role() == Role.JAW);
    }

    private static int indexOf(Layer layer, List<LayerField> layers) {
        for (int i = 0; i < layers.size(); i++) {
            if (layers.get(i).tier() == 0 && layers.get(i).layer().equals(layer)) {
                return i;
            }
        }
        return -1;
    }

    private Bone boneOf(Chains.Link link) {
        return blueprint.bones().get(link.bone());
    }
}
