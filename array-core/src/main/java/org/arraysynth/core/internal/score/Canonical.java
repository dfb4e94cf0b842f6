package org.arraysynth.core.internal.score;

import java.util.Collections;
import java.util.List;
import org.arraysynth.core.internal.geometry.Geometry;
import org.arraysynth.core.internal.geometry.Slots;
import org.arraysynth.core.internal.keys.Key;
import org.arraysynth.core.internal.keys.Keys;
import org.arraysynth.core.internal.keys.Settings;

/** Brings a problem's settings into one form, so that equal problems have equal settings however those were written. */
final class Canonical {
    private Canonical() {}

    static Settings of(Settings given) {
        Settings same = given;
        for (Key<List<Double>> key : List.of(Keys.APERTURE, Keys.MAX_APERTURE)) {
            if (given.has(key) && given.get(key).size() == 1) {
                same = same.with(
                        key,
                        Collections.nCopies(
                                given.get(Keys.ELEMENTS).size(), given.get(key).get(0)));
            }
        }
        if (given.get(Keys.AMPLITUDES).equals("free")) {
            same = same.with(
                    Keys.MIN_AMPLITUDE, given.number(Keys.MIN_AMPLITUDE).orElse(0));
        }
        // Slots have no default gaps, yet settings leave out a value that equals the default. One bit beside it, it
        // stays.
        if (given.has(Keys.SLOTS)
                && given.statesDefault(Keys.MIN_SPACING)
                && Slots.of(given).leastGap() < given.get(Keys.MIN_SPACING) - Geometry.TOLERANCE) {
            same = same.with(Keys.MIN_SPACING, Math.nextDown(given.get(Keys.MIN_SPACING)));
        }
        if (given.has(Keys.SLOTS) && given.statesDefault(Keys.MAX_SPACING)) {
            same = same.with(Keys.MAX_SPACING, Math.nextUp(given.get(Keys.MAX_SPACING)));
        }
        return same;
    }
}
