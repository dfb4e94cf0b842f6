package org.arraysynth.core.internal.score;

import java.util.Arrays;
import java.util.Optional;
import org.arraysynth.core.internal.Elements;
import org.arraysynth.core.internal.Trig;
import org.arraysynth.core.internal.radiation.Network;
import org.arraysynth.core.internal.radiation.Radiation;
import org.arraysynth.core.internal.radiation.Scene;
import org.jspecify.annotations.Nullable;

/** Scales and steers feeds for a scene, passes them through any coupling, and carries derivatives back. Not thread-safe. */
final class Currents {
    private final Optional<Radiation.Coupler> coupler;
    private Scene scene = Scene.at(1, 0, 0);
    private Elements steered = new Elements(0);
    private Elements currents = steered;
    /** It holds for every steering of one layout at one frequency. */
    private @Nullable Network network;

    Currents(Radiation radiation) {
        coupler = radiation.coupler().filter(unused -> radiation.isCoupled());
    }

    /** Returns the elements that radiate, which hold until the next call. */
    Elements excite(Elements feeds, Scene wanted) {
        Scene before = scene;
        scene = wanted;
        if (areFeeds()) {
            return feeds;
        }
        Elements scaled = feeds.scaled(scene.scale());
        if (coupler.isPresent()
                && !(before.scale() == scene.scale()
                        && Arrays.equals(scaled.x, steered.x)
                        && Arrays.equals(scaled.y, steered.y))) {
            network = coupler.get().at(feeds, scene.scale());
        }
        steered = scaled.steered(scene.steerU(), scene.steerV(), 0);
        currents = steered.weightedAs(steered);
        if (network != null) {
            network.drive(currents.re, currents.im);
        }
        return currents;
    }

    /** Adds {@code factor} times the derivatives in the feeds of the last {@link #excite}. It may overwrite {@code byCurrents}. */
    void pullBack(Elements byCurrents, double factor, Elements byFeeds) {
        if (network != null) {
            network.pullBack(currents, byCurrents);
        }
        for (int n = 0; n < byCurrents.count && !areFeeds(); n++) {
            double turning = 2 * Math.PI * (byCurrents.re[n] * steered.im[n] - byCurrents.im[n] * steered.re[n]);
            double turns = steered.x[n] * scene.steerU() + steered.y[n] * scene.steerV();
            byCurrents.x[n] = scene.scale() * (byCurrents.x[n] + scene.steerU() * turning);
            byCurrents.y[n] = scene.scale() * (byCurrents.y[n] + scene.steerV() * turning);
            if (scene.isSteered()) {
                byCurrents.multiply(n, Trig.cosTurns(turns), Trig.sinTurns(turns));
            }
        }
        byFeeds.add(factor, byCurrents);
    }

    private boolean areFeeds() {
        return coupler.isEmpty() && scene.scale() == 1 && !scene.isSteered();
    }
}
