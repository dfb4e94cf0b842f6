package org.arraysynth.core.internal.measure;

/**
 * The broadside beam of an in-phase separable grid. Its pattern is the product of two that never exceed their peaks, so
 * within any disc around the peak the highest side lobe lies on an axis.
 */
record SeparableBeam(LineBeam alongX, LineBeam alongY) implements Beam {
    @Override
    public double peakU() {
        return 0;
    }

    @Override
    public double peakV() {
        return 0;
    }

    @Override
    public double peakPower() {
        return alongX.peakPower();
    }

    @Override
    public double sideLobePower(Viewpoint view) {
        return Math.max(alongX.sideLobePower(view), alongY.sideLobePower(view));
    }

    @Override
    public double clearRadius(Viewpoint view) {
        return Math.min(alongX.clearRadius(view), alongY.clearRadius(view));
    }
}
