package org.arraysynth.core.internal.radiation;

import org.arraysynth.core.internal.Elements;

/** Works out the sources that radiate in a scene from those that are fed, and carries derivatives back. Not thread-safe. */
public interface Currents {
    /** For uncoupled elements at broadside and the design frequency, whose currents are their feeds. */
    Currents DIRECT = new Currents() {
        @Override
        public Elements excite(Elements feeds, Scene scene) {
            return feeds;
        }

        @Override
        public void pullBack(Elements byCurrents, double factor, Elements byFeeds) {
            byFeeds.add(factor, byCurrents);
        }
    };

    /** Returns the radiating sources, which hold until the next call. */
    Elements excite(Elements feeds, Scene scene);

    /** Adds {@code factor} times the derivatives in the feeds of the last {@link #excite}. It may overwrite {@code byCurrents}. */
    void pullBack(Elements byCurrents, double factor, Elements byFeeds);
}
