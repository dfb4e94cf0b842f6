package org.arraysynth.core.internal.goal;

import java.util.function.DoubleBinaryOperator;
import org.arraysynth.core.internal.radiation.Scene;

/**
 * The directions of a scene, as a requirement needs to know them to lay out its zones.
 *
 * @param planar whether v counts, or only the cut v = 0 along a line
 * @param lobeWidth the width in u or v of the narrowest lobes
 */
public record Sky(Scene scene, boolean planar, double lobeWidth) {
    static final double ROUNDING = 1e-9;

    /** Returns a bound where a direction is in view, and NaN elsewhere. */
    public DoubleBinaryOperator inView(DoubleBinaryOperator bound) {
        double reach = scene.reach() + ROUNDING;
        return (u, v) -> u * u + v * v <= reach * reach ? bound.applyAsDouble(u, v) : Double.NaN;
    }

    /** Tells whether this is the steering and frequency for which the beam's own shape is given. */
    public boolean isNominal() {
        return scene.scale() == 1 && !scene.isSteered();
    }
}
