package dev.bestiary.jme.internal.depth;

import com.jme3.scene.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The creatures of one scene, which are arranged once a frame. Only they know of it, so the scene holds nothing that
 * the game did not put there. A sweep along X finds those that are near each other, and each then goes one level in
 * front of the neighbours that it is to hide.
 */
final class Crowd {
    private final Node scene;
    private final List<Member> leftToRight = new ArrayList<>();
    private final List<Member> backToFront = new ArrayList<>();
    private int admitted;
    private boolean arranged;

    Crowd(Node scene) {
        this.scene = scene;
    }

    boolean isOf(@Nullable Node other) {
        return scene.equals(other);
    }

    Member admit(Slab slab, Node node) {
        Member member = new Member(this, slab, node, admitted++);
        leftToRight.add(member);
        backToFront.add(member);
        stir();
        return member;
    }

    void dismiss(Member member) {
        leftToRight.remove(member);
        backToFront.remove(member);
        stir();
    }

    void stir() {
        arranged = false;
    }

    /** The loops count, since iterators would be garbage on every frame. */
    void arrange() {
        if (arranged) {
            return;
        }
        for (int i = leftToRight.size() - 1; i >= 0; i--) {
            Member member = leftToRight.get(i);
            if (isOf(Slab.sceneOf(member.node))) {
                member.measure();
            } else {
                member.leave(); // A node above it was detached, of which a spatial is not told.
            }
        }
        arranged = true;
        int count = leftToRight.size();
        sort(leftToRight, (one, other) -> one.left() < other.left());
        for (int i = 0; i < count; i++) {
            Member member = leftToRight.get(i);
            float right = member.right();
            for (int j = i + 1; j < count && leftToRight.get(j).left() < right; j++) {
                member.meet(leftToRight.get(j));
            }
        }
        for (int i = 0; i < count; i++) {
            backToFront.get(i).findDepth();
        }
        sort(backToFront, Member::isBehind);
        for (int i = 0; i < count; i++) {
            backToFront.get(i).findLevel();
        }
        for (int i = 0; i < count; i++) {
            backToFront.get(i).findPlace();
        }
    }

    /** An insertion sort, as the order of the last frame is nearly right. */
    private static void sort(List<Member> members, BiPredicate<Member, Member> precedes) {
        for (int i = 1; i < members.size(); i++) {
            Member member = members.get(i);
            int place = i;
            while (place > 0 && precedes.test(member, members.get(place - 1))) {
                members.set(place, members.get(place - 1));
                place--;
            }
            members.set(place, member);
        }
    }
}
