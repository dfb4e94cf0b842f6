package org.arraysynth.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PdfTest {
    /** Squares this wide average out how two renderers smooth an edge. */
    private static final int SQUARE = 30;

    @Test
    void everyKindOfChartLooksAsItsPngDoes(@TempDir Path folder) throws IOException {
        Path config = Files.writeString(
                folder.resolve("c.yaml"),
                "runs: 3\nevaluations: 50\nproblems: [{name: grid, elements: [4, 5]}]\nsynthesizers: [de]");
        Cli.run("compare", config, "--out", folder.resolve("out"), "--figure-format pdf,png")
                .succeeds();
        List<Path> pdfs;
        try (Stream<Path> files = Files.list(folder.resolve("out/figures/grid"))) {
            pdfs = files.filter(file -> file.toString().endsWith(".pdf")).toList();
        }
        assertThat(pdfs).anyMatch(pdf -> pdf.endsWith("map-de.pdf")).hasSizeGreaterThan(8);
        for (Path pdf : pdfs) {
            BufferedImage png = ImageIO.read(
                    Path.of(pdf.toString().replaceAll("pdf$", "png")).toFile());
            try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
                assertThat(largestDifference(new PDFRenderer(document).renderImage(0, 3), png))
                        .as(pdf.toString())
                        .isLessThan(25);
            }
        }
    }

    /** Compares the mean green, from 0 to 255, of each square. */
    private static double largestDifference(BufferedImage one, BufferedImage other) {
        int[][] sums = new int[other.getHeight() / SQUARE + 1][other.getWidth() / SQUARE + 1];
        for (int y = 0; y < other.getHeight(); y++) {
            for (int x = 0; x < other.getWidth(); x++) {
                sums[y / SQUARE][x / SQUARE] += (one.getRGB(x, y) >> 8 & 255) - (other.getRGB(x, y) >> 8 & 255);
            }
        }
        return Stream.of(sums).flatMapToInt(Arrays::stream).map(Math::abs).max().orElseThrow()
                / (double) (SQUARE * SQUARE);
    }
}
