package dev.bestiary.jme.internal.skinning;

import com.jme3.asset.AssetKey;
import com.jme3.asset.AssetManager;
import com.jme3.material.MatParam;
import com.jme3.material.MatParamTexture;
import com.jme3.material.Material;
import com.jme3.material.MaterialDef;
import com.jme3.material.Materials;
import com.jme3.material.TechniqueDef;
import com.jme3.shader.VarType;
import dev.bestiary.options.Skinning;
import java.util.Set;

/**
 * Teaches jME's three stock materials the other methods. Each gets a twin definition, with {@link SplicedShaders}.
 * The twin keeps the stock asset name, so a j3o file holds a stock material.
 */
public final class MethodMaterials {
    /** The plugin's own definition, for a shape in one colour. It has a twin too. */
    public static final String FLAT = "dev/bestiary/jme/Flat.j3md";

    private static final String TWINS = "dev/bestiary/jme/twins/";
    private static final Set<String> STOCK = Set.of(Materials.UNSHADED, Materials.LIGHTING, Materials.PBR, FLAT);

    private MethodMaterials() {}

    /** Returns whether a material's shaders know every method. */
    public static boolean knowsMethods(Material material) {
        return material.getMaterialDef().getMaterialParam(MethodParams.QUATERNIONS) != null;
    }

    /** Returns the material if it suits the method or is none of those, and otherwise a copy that suits it. */
    public static Material suited(Material material, Skinning method) {
        String name = material.getMaterialDef().getAssetName();
        if (name == null || !STOCK.contains(name) || knowsMethods(material) == (method != Skinning.LINEAR)) {
            return material;
        }
        MaterialDef stock = material.getMaterialDef().getAssetManager().loadAsset(new AssetKey<MaterialDef>(name));
        Material copy = new Material(method == Skinning.LINEAR ? stock : twin(stock));
        for (MatParam param : material.getParams()) {
            if (copy.getMaterialDef().getMaterialParam(param.getName()) != null) {
                copy.setParam(param.getName(), param.getVarType(), param.getValue());
            }
        }
        copy.getAdditionalRenderState().set(material.getAdditionalRenderState());
        copy.setTransparent(material.isTransparent());
        copy.setReceivesShadows(material.isReceivesShadows());
        copy.setName(material.getName());
        return copy;
    }

    /** The asset manager keeps the twin, so that all creatures share its compiled shaders. */
    private static MaterialDef twin(MaterialDef stock) {
        AssetManager assets = stock.getAssetManager();
        AssetKey<MaterialDef> key = new AssetKey<>(TWINS + stock.getAssetName());
        MaterialDef twin = assets.getFromCache(key);
        if (twin == null) {
            twin = new MaterialDef(assets, stock.getName());
            twin.setAssetName(stock.getAssetName());
            copyParams(stock, twin);
            twin.addMaterialParam(VarType.Vector2Array, MethodParams.QUATERNIONS, null);
            twin.addMaterialParam(VarType.Boolean, MethodParams.ROTATION_CENTERS, null);
            for (String name : stock.getTechniqueDefsNames()) {
                for (TechniqueDef technique : stock.getTechniqueDefs(name)) {
                    twin.addTechniqueDef(twin(technique));
                }
            }
            assets.addToCache(key, twin);
        }
        return twin;
    }

    private static void copyParams(MaterialDef from, MaterialDef to) {
        for (MatParam param : from.getMaterialParams()) {
            if (param instanceof MatParamTexture map) {
                to.addMaterialParamTexture(map.getVarType(), map.getName(), map.getColorSpace(), map.getTextureValue());
            } else {
                to.addMaterialParam(param.getVarType(), param.getName(), param.getValue());
            }
        }
    }

    private static TechniqueDef twin(TechniqueDef stock) {
        TechniqueDef twin;
        try {
            twin = stock.clone();
        } catch (CloneNotSupportedException impossible) {
            throw new IllegalStateException(impossible); // It is Cloneable.
        }
        twin.setLogic(new SplicedShaders(twin));
        twin.addShaderParamDefine(MethodParams.QUATERNIONS, VarType.Vector2Array, "QUATERNIONS");
        twin.addShaderParamDefine(MethodParams.ROTATION_CENTERS, VarType.Boolean, "ROTATION_CENTERS");
        return twin;
    }
}
