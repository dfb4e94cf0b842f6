package org.arraysynth.charts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class RankDiagramTest {
    /** The four variants of C4.5 in Demšar's Table 6. */
    private static final double[] RANKS = {1.964, 2.000, 2.893, 3.143};

    @Test
    void theGroupsAreThoseOfDemsarsFigure() {
        assertThat(RankDiagram.groups(RANKS, 1.12)).containsExactly(new int[] {0, 2}, new int[] {2, 3});
        assertThat(RankDiagram.groups(RANKS, 1.25)).containsExactly(new int[] {0, 3});
        assertThat(RankDiagram.groups(RANKS, 0.03)).isEmpty();
    }

    @Test
    void theBestIsNamedOnTheRightAndNamesStayText() {
        assertThat(RankDiagram.of(
                        List.of(new RankDiagram.Ranked("<b>&", 1.2), new RankDiagram.Ranked("worse", 1.8)), 0.5))
                .containsPattern("text-anchor=\"start\"[^>]*>&lt;b&gt;&amp; \\(1.20\\)<")
                .containsPattern("text-anchor=\"end\"[^>]*>worse \\(1.80\\)<")
                .contains("CD = 0.50");
    }
}
