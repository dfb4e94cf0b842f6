package org.arraysynth.charts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;

class SvgFigureTest {
    @Test
    void pointsLandWhereTheAxesSayAndLabelsStayText() throws Exception {
        Chart chart = new Chart("title", Chart.Scale.logarithmic("x"), Chart.Scale.between("y", -40, 0, 10))
                .line(new SeriesStyle("<a&b>", 1), new double[] {1, 10, 50, 100}, new double[] {0, -20, Double.NaN, -40
                })
                .line(new SeriesStyle("other", 2), new double[] {1, 100}, new double[2]);
        String svg = SvgFigure.of(chart);
        // The plot runs from (66, 14) to (618, 284).
        assertThat(svg).contains("M66.0 14.0L342.0 149.0M618.0 284.0");
        assertThat(DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)))
                        .getDocumentElement()
                        .getTextContent())
                .contains("<a&b>", "100", "−30")
                .doesNotContain("title");
    }

    @Test
    void bandsBoxesAndMarksKeepTheirData() {
        Chart bands = new Chart("", Chart.Scale.linear("Time (µs)"), Chart.Scale.linear("y"))
                .banded(
                        new SeriesStyle("a", 0),
                        new double[] {1, 2},
                        new double[] {5, 6},
                        new double[] {4, 5},
                        new double[] {7, 8});
        assertThat(bands.dataColumns()).containsExactly("time_us", "y", "lower_quartile", "upper_quartile");
        assertThat(bands.data().map(Chart.Datum::values))
                .containsExactly(new double[] {1, 5, 4, 7}, new double[] {2, 6, 5, 8});
        assertThat(SvgFigure.of(bands)).contains("opacity");
        Chart boxes = new Chart("", Chart.Scale.linear("x"), Chart.Scale.ofSeries());
        IntStream.range(0, 4).forEach(i -> boxes.box(new SeriesStyle("box " + i, i), new double[] {0, 1, 2, 3, 4 + i}));
        assertThat(boxes.dataColumns()).containsExactly("x");
        assertThat(SvgFigure.of(boxes)).contains(">box 0<", ">box 3<", ">6<");
        Chart marks = new Chart("", Chart.Scale.linear("x"), Chart.Scale.logarithmic("y"));
        IntStream.range(0, 4)
                .forEach(i ->
                        marks.marks(new SeriesStyle("m" + i, i), new double[] {i}, new double[] {Math.pow(10, i)}));
        assertThat(SvgFigure.of(marks)).contains(">1000<", "#E69F00", "#009E73");
    }
}
