package dev.bestiary.jme.internal.draw;

import com.jme3.material.MatParam;
import com.jme3.material.MatParamOverride;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.scene.Geometry;
import com.jme3.shader.VarType;
import com.jme3.util.SafeArrayList;
import dev.bestiary.jme.internal.skinning.MethodParams;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives one pass other values for the parameters of a material, by the names that jME's stock materials use. */
final class MaterialOverrides {
    /** What the unlit, the lit and the physically based material multiply the colour map by. */
    private static final List<String> COLORS = List.of("Color", "Diffuse", "BaseColor");
    /** Without this, the lit material takes its colours for white, white and black. */
    private static final String USE_COLORS = "UseMaterialColors";

    private static final List<String> VERTEX_COLORS = List.of("VertexColor", "UseVertexColor");
    private static final List<String> SKINNING =
            List.of("NumberOfBones", "BoneMatrices", MethodParams.QUATERNIONS, MethodParams.ROTATION_CENTERS);
    private static final String DISCARD = "AlphaDiscardThreshold";

    private final SafeArrayList<MatParamOverride> list;
    private final Material material;

    /** Starts a pass's list afresh, from what the scene overrides. */
    MaterialOverrides(Geometry pass, Geometry original, boolean skinned) {
        list = pass.getWorldMatParamOverrides();
        material = pass.getMaterial();
        boolean own = material.equals(original.getMaterial());
        list.clear();
        for (MatParamOverride override : original.getWorldMatParamOverrides().getArray()) {
            if (SKINNING.contains(override.getName()) ? skinned : own) {
                list.add(override);
            }
        }
    }

    static void requireColor(Material material) {
        if (slot(material, COLORS, VarType.Vector4) == null) {
            throw new IllegalStateException("a tint or an opacity needs a material with one of the colours " + COLORS
                    + ", but " + material.getMaterialDef().getName() + " has none");
        }
    }

    static boolean takesVertexColors(Material material) {
        return slot(material, VERTEX_COLORS, VarType.Boolean) != null;
    }

    void useVertexColors() {
        String name = slot(material, VERTEX_COLORS, VarType.Boolean);
        if (name != null) {
            list.add(new MatParamOverride(VarType.Boolean, name, true));
        }
    }

    /** Multiplies the material's own colour. What it cuts out stays the same. */
    void multiply(ColorRGBA tint, float alpha) {
        String name = slot(material, COLORS, VarType.Vector4);
        if (name == null) {
            return;
        }
        boolean lit = material.getMaterialDef().getMaterialParam(USE_COLORS) != null;
        boolean unused = lit && !Boolean.TRUE.equals(value(USE_COLORS));
        ColorRGBA color = (!unused && value(name) instanceof ColorRGBA own ? own : ColorRGBA.White).mult(tint);
        color.a *= alpha;
        set(name, color);
        if (unused) {
            list.add(new MatParamOverride(VarType.Boolean, USE_COLORS, true));
            set("Ambient", tint);
            set("Specular", ColorRGBA.Black);
        } else if (value("Ambient") instanceof ColorRGBA ambient) {
            set("Ambient", ambient.mult(tint));
        }
        if (value(DISCARD) instanceof Float threshold) {
            list.add(new MatParamOverride(VarType.Float, DISCARD, threshold * alpha));
        }
    }

    private void set(String name, ColorRGBA color) {
        list.add(new MatParamOverride(VarType.Vector4, name, color));
    }

    private @Nullable Object value(String name) {
        for (int i = list.size() - 1; i >= 0; i--) {
            if (list.get(i).isEnabled() && list.get(i).getName().equals(name)) {
                return list.get(i).getValue();
            }
        }
        return material.getParamValue(name);
    }

    private static @Nullable String slot(Material material, List<String> names, VarType type) {
        for (String name : names) {
            MatParam param = material.getMaterialDef().getMaterialParam(name);
            if (param != null && param.getVarType() == type) {
                return name;
            }
        }
        return null;
    }
}
