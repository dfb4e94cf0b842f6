package org.arraysynth.core.internal.radiation;

import java.util.Arrays;
import org.arraysynth.core.internal.Elements;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.Trig;
import org.jspecify.annotations.Nullable;

/** Scales and steers feeds for a scene, and passes them through any coupled dipoles. */
final class SteeredCurrents implements Currents {
    private final boolean coupled;
    private Scene scene = Scene.BROADSIDE;
    private Elements steered = new Elements(0);
    private Elements currents = new Elements(0);

    /** It holds for every steering of one layout at one frequency. */
    private @Nullable DipoleNetwork network;

    SteeredCurrents(boolean coupled) {
        this.coupled = coupled;
    }

    @Override
    public Elements excite(Elements feeds, Scene wanted) {
        double[] x = Numbers.map(feeds.x, length -> length * wanted.scale());
        double[] y = Numbers.map(feeds.y, length -> length * wanted.scale());
        if (coupled
                && !(wanted.scale() == scene.scale() && Arrays.equals(x, steered.x) && Arrays.equals(y, steered.y))) {
            network = new DipoleNetwork(feeds.x, feeds.y, wanted.scale());
        }
        scene = wanted;
        steered = new Elements(x, y, feeds.re.clone(), feeds.im.clone());
        turn(steered, -1);
        currents = new Elements(x, y, steered.re.clone(), steered.im.clone());
        if (network != null) {
            network.drive(currents.re, currents.im);
        }
        return currents;
    }

    @Override
    public void pullBack(Elements byCurrents, double factor, Elements byFeeds) {
        if (network != null) {
            network.pullBack(currents, byCurrents);
        }
        for (int n = 0; n < steered.count; n++) {
            double turning = 2 * Math.PI * (byCurrents.re[n] * steered.im[n] - byCurrents.im[n] * steered.re[n]);
            byCurrents.x[n] = scene.scale() * (byCurrents.x[n] + scene.steerU() * turning);
            byCurrents.y[n] = scene.scale() * (byCurrents.y[n] + scene.steerV() * turning);
        }
        turn(byCurrents, 1);
        byFeeds.add(factor, byCurrents);
    }

    private void turn(Elements weights, double sign) {
        for (int n = 0; n < weights.count && scene.isSteered(); n++) {
            double turns = sign * (steered.x[n] * scene.steerU() + steered.y[n] * scene.steerV());
            double cos = Trig.cosTurns(turns);
            double sin = Trig.sinTurns(turns);
            double re = weights.re[n];
            weights.re[n] = re * cos - weights.im[n] * sin;
            weights.im[n] = re * sin + weights.im[n] * cos;
        }
    }
}
