package org.arraysynth.cli.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FrontTest {
    @Test
    void hypervolumeIsTheAreaOfTheStaircase() {
        Front front = Front.of(
                Stream.of(new double[] {3, 1}, new double[] {1, 3}, new double[] {2, 2}, new double[] {2.5, 2.5})
                        .map(costs -> new Front.Member(null, null, costs[0], costs[1], Optional.empty())));
        assertThat(front.members()).hasSize(3);
        assertThat(front.hypervolume(4, 4)).isEqualTo(3 + 2 + 1);
    }
}
