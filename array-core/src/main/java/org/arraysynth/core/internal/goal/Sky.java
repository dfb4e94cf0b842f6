package org.arraysynth.core.internal.goal;

import java.util.function.DoubleBinaryOperator;
import org.arraysynth.core.internal.radiation.Scene;

/**
 * The directions of a scene, as a requirement needs to know them to lay out its zones.
 *
 * @param fieldOfView the directions that count, as they really lie
 * @param planar whether v counts, or only the cut v = 0 along a line
 * @param lobeWidth the width in u or v of the narrowest lobes
 * @param gain the element's power at (u, v)
 * @param nominal whether this is the steering and frequency for which the beam's own shape is given
 */
public record Sky(
        Scene scene, View fieldOfView, boolean planar, double lobeWidth, DoubleBinaryOperator gain, boolean nominal) {
    /** Returns where the field of view lies in the scene. */
    public View view() {
        return fieldOfView.in(scene);
    }

    /** Returns a bound where a direction is in view, and NaN elsewhere. */
    public DoubleBinaryOperator inView(DoubleBinaryOperator bound) {
        View view = view();
        return (u, v) -> view.holds(u, v) ? bound.applyAsDouble(u, v) : Double.NaN;
    }
}
