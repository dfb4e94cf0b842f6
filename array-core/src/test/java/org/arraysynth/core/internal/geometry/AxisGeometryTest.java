package org.arraysynth.core.internal.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.arraysynth.core.Given;
import org.arraysynth.core.internal.Elements;
import org.arraysynth.core.internal.Numbers;
import org.junit.jupiter.api.Test;

class AxisGeometryTest {
    private static Geometry of(Object... keys) {
        return Geometry.of(Given.settings(keys));
    }

    private static double[] placed(Geometry geometry, boolean legal, double... point) {
        Elements into = new Elements(geometry.places());
        geometry.place(point, legal, into);
        return into.x;
    }

    @Test
    void theSmoothLayoutGoesOnBeyondTheBox() {
        assertThat(placed(of("elements", 3), false, -0.5)).containsExactly(-0.25, 0, 0.25);
        assertThat(placed(of("elements", 3), true, -0.5)).containsExactly(-0.5, 0, 0.5);
    }

    @Test
    void gapsShrinkOrGrowToAFixedAperture() {
        Geometry line = of("elements", 3, "symmetric", false, "max_spacing", 2.5, "aperture", 3);
        assertThat(placed(line, true, 1, 0.25)).containsExactly(new double[] {-1.5, 0.6, 1.5}, within(1e-12));
        assertThat(placed(line, true, 0.4, 0)).containsExactly(new double[] {-1.5, 0.25, 1.5}, within(1e-12));
        double[] point = {0.4, 0};
        line.axes().get(0).fitAperture(point, 0);
        assertThat(point).containsExactly(new double[] {0.625, 0.375}, within(1e-12));
    }

    @Test
    void aSeedOnALongFixedApertureIsSpreadOverTheBox() {
        Geometry line = of("elements", 5, "symmetric", false, "max_spacing", Double.POSITIVE_INFINITY, "aperture", 12);
        assertThat(line.encode(Given.line(0, 1.5, 4, 7.5, 12)))
                .containsExactly(new double[] {0.2, 0.4, 0.6, 0.8}, within(1e-12));
    }

    @Test
    void gapsOnlyShrinkToALargestAperture() {
        Geometry line =
                of("elements", 5, "symmetric", false, "max_spacing", Double.POSITIVE_INFINITY, "max_aperture", 4);
        assertThat(placed(line, true, 0.25, 0, 0, 0.25)).containsExactly(-1.5, -0.5, 0, 0.5, 1.5);
        assertThat(placed(line, true, 1, 0, 0, 1)).containsExactly(-2, -0.5, 0, 0.5, 2);
        assertThat(line.encode(Given.line(0, 2.5, 3, 3.5, 6))).containsExactly(0.5, 0, 0, 0.5);
        assertThat(line.axes().get(0).localScale()).isEqualTo(0.5);
        assertThat(line.crowding(new double[] {0.25, 0, 0, 0.25}, 1, new double[4]))
                .isZero();
        assertThat(of("elements", 5, "max_aperture", 9).axes().get(0).capsAperture())
                .isFalse();
    }

    @Test
    void limitsThatLeaveOneLayoutLeaveNoCoordinate() {
        assertThat(Stream.of(
                        of("elements", 5, "aperture", 2),
                        of("elements", 5, "aperture", 4),
                        of("elements", 3, "aperture", 1.5),
                        of("elements", 5, "max_aperture", 2),
                        of("elements", 5, "max_spacing", 0.5)))
                .extracting(line -> Numbers.extent(placed(line, true)) + " with " + line.dimension())
                .containsExactly("2.0 with 0", "4.0 with 0", "1.5 with 0", "2.0 with 0", "2.0 with 0");
    }

    @Test
    void eachBrokenLimitIsNamed() {
        Geometry line = of("elements", 3, "max_aperture", 1.6);
        assertThat(line.violation(Given.line(0, 0.8, 1.6))).isEmpty();
        assertThat(line.violation(Given.line(0, 0.4, 0.8))).contains("a gap of 0.4 is below the least, 0.5");
        assertThat(line.violation(Given.line(0, 1.1, 1.6))).contains("a gap of 1.1 is above the largest, 1");
        assertThat(line.violation(Given.line(0, 0.9, 1.8))).contains("the aperture is 1.8, above the largest, 1.6");
        assertThat(line.violation(Given.line(0, 0.5, 1.2))).contains("the positions are not symmetric");
        assertThat(of("elements", 3, "aperture", 1.5).violation(Given.line(0, 0.7, 1.4)))
                .contains("the aperture is 1.4, not 1.5");
        assertThat(line.violation(Given.plane(0, 0, 1, 1, 2, 0)))
                .contains("the design has 3 elements in a plane, and the problem needs 3 along x");
        assertThatThrownBy(() -> of("elements", List.of(2, 2)).encode(Given.line(0, 1, 2, 3)))
                .hasMessageEndingWith("on a line, and the problem needs a grid of 2x2");
    }

    @Test
    void contradictionsAreRefused() {
        assertThatThrownBy(() -> of("elements", 5, "max_spacing", Double.POSITIVE_INFINITY))
                .hasMessageContaining("nothing limits");
        assertThatThrownBy(() -> of("elements", 5, "min_spacing", 1.1)).hasMessageContaining("is above max_spacing");
        assertThatThrownBy(() -> of("elements", 5, "aperture", 1.9))
                .hasMessageStartingWith("aperture 1.9 is too short")
                .hasMessageEndingWith("at least 2");
        assertThatThrownBy(() -> of("elements", 5, "max_aperture", 1.9))
                .hasMessageStartingWith("max_aperture 1.9 is too short");
        assertThatThrownBy(() -> of("elements", 5, "aperture", 4.1)).hasMessageContaining("at most 4 ");
        assertThatThrownBy(() -> of("elements", 5, "max_spacing", 9000)).hasMessageContaining("36000");
        assertThatThrownBy(() -> of("elements", 5, "aperture", List.of(3, 3))).hasMessageContaining("2 lengths");
        assertThatThrownBy(() -> of("elements", List.of(200, 101))).hasMessageContaining("a grid of 20200");
    }

    @Test
    void itsWordsNameItsLimits() {
        assertThat(of("elements", 5).words()).isEqualTo("5 elements, symmetric, gaps from 0.5 to 1 wavelengths");
        assertThat(of(
                                "elements",
                                List.of(4, 3),
                                "symmetric",
                                false,
                                "max_spacing",
                                Double.POSITIVE_INFINITY,
                                "aperture",
                                List.of(3, 2))
                        .words())
                .isEqualTo("4x3 elements, asymmetric, gaps from 0.5 wavelengths, aperture 3x2");
        assertThat(of("elements", 5, "max_aperture", 3).words()).endsWith(", aperture up to 3");
    }
}
