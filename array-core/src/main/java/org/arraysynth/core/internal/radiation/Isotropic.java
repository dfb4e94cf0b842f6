package org.arraysynth.core.internal.radiation;

import java.util.List;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.Trig;
import org.arraysynth.core.internal.feed.FedGeometry;

/** Isotropic, uncoupled elements. Steering only shifts their pattern, so a whole scan is one wider view. */
record Isotropic(double scanDeg) implements Radiation {
    @Override
    public boolean isArrayFactor(boolean planar) {
        return true;
    }

    @Override
    public boolean isEven() {
        return true;
    }

    @Override
    public double gain(double u, double v) {
        return 1;
    }

    @Override
    public List<Scene> scenes(FedGeometry array) {
        return List.of(new Scene(1, 0, 0, 1 + Trig.sinDeg(scanDeg), 1));
    }

    @Override
    public Currents newCurrents() {
        return Currents.DIRECT;
    }

    @Override
    public String words() {
        return scanDeg == 0 ? "broadside" : "scan to " + Numbers.text(scanDeg) + " deg";
    }
}
