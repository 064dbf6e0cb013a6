package dev.bestiary.app.studio;

import com.jme3.app.Application;
import com.jme3.app.state.BaseAppState;

/** An app state that lasts as long as the studio, and so needs only the hooks that it overrides. */
abstract class StudioState extends BaseAppState {
    @Override
    protected void initialize(Application application) {}

    @Override
    protected void cleanup(Application application) {}

    @Override
    protected final void onEnable() {}

    @Override
    protected final void onDisable() {}
}
