package org.arraysynth.core.internal.radiation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.arraysynth.core.internal.feed.FedGeometry;
import org.arraysynth.core.internal.keys.Settings;
import org.junit.jupiter.api.Test;

class IsotropicTest {
    @Test
    void aScanIsOneWiderView() {
        Settings settings = Settings.of(Map.of("elements", 5, "scan_deg", 30));
        assertThat(Radiation.of(settings).scenes(new FedGeometry(settings)))
                .singleElement()
                .satisfies(scene -> assertThat(scene.reach()).isCloseTo(1.5, within(1e-12)));
    }
}
