package org.arraysynth.core.internal.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.arraysynth.core.internal.Elements;
import org.arraysynth.core.internal.keys.Settings;
import org.junit.jupiter.api.Test;

class AxisGeometryTest {
    @Test
    void placingFreelyGoesOnBeyondTheBoxAndPlacingDoesNot() {
        Geometry line = Geometry.of(Settings.of(Map.of("elements", 3)));
        Elements sources = new Elements(3);
        line.place(new double[] {-0.5}, false, sources);
        assertThat(sources.x).containsExactly(-0.25, 0, 0.25);
        line.place(new double[] {-0.5}, true, sources);
        assertThat(sources.x).containsExactly(-0.5, 0, 0.5);
    }
}
