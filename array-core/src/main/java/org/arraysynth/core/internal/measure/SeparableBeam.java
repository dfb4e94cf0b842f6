package org.arraysynth.core.internal.measure;

import java.util.List;
import java.util.stream.Stream;
import org.arraysynth.core.internal.goal.MainLobe;
import org.arraysynth.core.internal.goal.View;

/**
 * The broadside beam of an in-phase separable grid. Its pattern is the product of two that never exceed their peaks, so
 * within any view centred on the peak the highest side lobe lies on an axis.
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
    public Spot sideLobe(MainLobe region, Sight sight) {
        return alongX.sideLobe(region, sight.along(0))
                .higher(alongY.sideLobe(region, sight.along(90)).turned(90));
    }

    @Override
    public List<Spot> sideLobes(MainLobe region, Sight sight, double floor, double share) {
        return Stream.concat(
                        alongX.sideLobes(region, sight.along(0), floor, share).stream(),
                        alongY.sideLobes(region, sight.along(90), floor, share).stream()
                                .map(spot -> spot.turned(90)))
                .toList();
    }

    @Override
    public double clearMargin(MainLobe region, View view, double ceilingPower) {
        return Math.min(
                alongX.clearMargin(region, view.along(0), ceilingPower),
                alongY.clearMargin(region, view.along(90), ceilingPower));
    }
}
