package org.arraysynth.core.internal.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.arraysynth.core.Given;
import org.arraysynth.core.internal.Elements;
import org.junit.jupiter.api.Test;

class GivenGeometryTest {
    private static final Elements HARDWARE = Given.plane(3, 1, 7, 1, 3, 2.5);

    private static Geometry of(int count, Object places) {
        return Geometry.of(Given.settings("elements", count, "positions", places));
    }

    @Test
    void aDesignMayHaveItsOwnOrderAndOrigin() {
        Geometry given = of(3, Given.places(HARDWARE));
        assertThat(given.violation(Given.plane(0, 1.5, 0, 0, 4, 0))).isEmpty();
        assertThat(given.match(Given.plane(0, 1.5, 0, 0, 4, 0))).containsExactly(1, 2, 0);
        assertThat(given.violation(Given.plane(0, 1.4, 0, 0, 4, 0)))
                .contains("the design has 3 elements, 2 of them at the 3 given positions");
        assertThat(given.violation(Given.plane(0, 1.5, 0, 0, 4, 0, 2, 1))).isPresent();
        assertThat(List.of(given.maxExtent(0), given.maxExtent(1), given.leastGap()))
                .containsExactly(4.0, 1.5, 1.5);
        assertThat(given.words()).isEqualTo("3 elements at given positions");
    }

    @Test
    void faultyPositionsAreRefused() {
        assertThatThrownBy(() -> of(4, Given.places(HARDWARE))).hasMessageContaining("positions has 3");
        assertThatThrownBy(() -> of(3, Given.places(Given.line(0, 1, 1))))
                .hasMessageContaining("2 different places among 3");
        assertThatThrownBy(() -> of(2, List.of(List.of(0, 1), List.of(0)))).hasMessageContaining("give x and y");
    }
}
