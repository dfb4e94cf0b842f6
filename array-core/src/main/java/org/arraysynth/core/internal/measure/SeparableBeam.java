package org.arraysynth.core.internal.measure;

import java.util.List;
import java.util.stream.Stream;
import org.arraysynth.core.internal.goal.MainLobe;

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
    public Spot sideLobe(MainLobe region, double reach) {
        return alongX.sideLobe(region, reach)
                .higher(alongY.sideLobe(region, reach).turned(90));
    }

    @Override
    public List<Spot> sideLobes(MainLobe region, double reach, double floor, double share) {
        return Stream.concat(
                        alongX.sideLobes(region, reach, floor, share).stream(),
                        alongY.sideLobes(region, reach, floor, share).stream().map(spot -> spot.turned(90)))
                .toList();
    }

    @Override
    public double clearRadius(MainLobe region, double ceilingPower) {
        return Math.min(alongX.clearRadius(region, ceilingPower), alongY.clearRadius(region, ceilingPower));
    }
}
