package dev.bestiary.jme.internal.skinning;

import com.jme3.asset.AssetKey;
import com.jme3.asset.AssetManager;
import com.jme3.light.LightList;
import com.jme3.material.Material.BindUnits;
import com.jme3.material.TechniqueDef;
import com.jme3.material.logic.TechniqueDefLogic;
import com.jme3.renderer.Caps;
import com.jme3.renderer.RenderManager;
import com.jme3.scene.Geometry;
import com.jme3.shader.DefineList;
import com.jme3.shader.Shader;
import com.jme3.shader.Shader.ShaderSource;
import com.jme3.shader.Shader.ShaderType;
import java.util.EnumSet;
import java.util.IdentityHashMap;

/**
 * A technique's own logic, with {@code Methods.vert} put into its vertex shader just before {@code main}. jME cannot
 * import one vertex shader into another, and a copy of its own would fall behind.
 */
final class SplicedShaders implements TechniqueDefLogic {
    private static final String METHODS = "dev/bestiary/jme/Methods.vert";

    private final TechniqueDef technique;
    private final TechniqueDefLogic stock;
    private final IdentityHashMap<Shader, Shader> spliced = new IdentityHashMap<>();

    SplicedShaders(TechniqueDef technique) {
        this.technique = technique;
        stock = technique.getLogic();
    }

    @Override
    public Shader makeCurrent(
            AssetManager assets, RenderManager manager, EnumSet<Caps> caps, LightList lights, DefineList defines) {
        return spliced.computeIfAbsent(
                stock.makeCurrent(assets, manager, caps, lights, defines), plain -> splice(plain, assets));
    }

    @Override
    public void render(RenderManager manager, Shader shader, Geometry geometry, LightList lights, BindUnits units) {
        stock.render(manager, shader, geometry, lights, units);
    }

    private Shader splice(Shader plain, AssetManager assets) {
        Shader shader = new Shader();
        for (ShaderSource part : plain.getSources()) {
            StringBuilder text = new StringBuilder(part.getSource());
            if (part.getType() == ShaderType.Vertex) {
                text.insert(text.lastIndexOf("void main"), assets.loadAsset(new AssetKey<String>(METHODS)));
            }
            shader.addSource(part.getType(), part.getName(), text.toString(), part.getDefines(), part.getLanguage());
        }
        technique.getWorldBindings().forEach(shader::addUniformBinding);
        return shader;
    }
}
