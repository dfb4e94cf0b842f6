package org.arraysynth.charts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.renderer.SVGRenderingHints;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/** Turns a chart's SVG into PDF or PNG. Both draw their text with the system's fonts. */
public final class PrintFiles {
    /** A chart is about one column of a journal wide at some 550 dots to the inch. */
    private static final int PNG_SCALE = 3;

    private PrintFiles() {}

    public static byte[] png(String svg) throws IOException {
        SVGDocument document = parse(svg);
        BufferedImage image = new BufferedImage(
                PNG_SCALE * (int) document.size().width,
                PNG_SCALE * (int) document.size().height,
                BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(PNG_SCALE, PNG_SCALE);
        paint(document, graphics);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(image, "png", bytes);
        return bytes.toByteArray();
    }

    /** Lines stay vectors, and text becomes outlines, so no font need be embedded. */
    public static byte[] pdf(String svg) throws IOException {
        SVGDocument document = parse(svg);
        try (PDDocument pdf = new PDDocument()) {
            PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(pdf, document.size().width, document.size().height);
            // To smooth an image's edges JSVG paints it as a texture, which the PDF would repeat in tiles.
            graphics.setRenderingHint(
                    SVGRenderingHints.KEY_IMAGE_ANTIALIASING, SVGRenderingHints.VALUE_IMAGE_ANTIALIASING_OFF);
            paint(document, graphics);
            PDPage page = new PDPage(new PDRectangle(document.size().width, document.size().height));
            pdf.addPage(page);
            try (PDPageContentStream content = new PDPageContentStream(pdf, page)) {
                content.drawForm(graphics.getXFormObject());
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            pdf.save(bytes);
            return bytes.toByteArray();
        }
    }

    private static SVGDocument parse(String svg) {
        return requireNonNull(new SVGLoader()
                .load(
                        new ByteArrayInputStream(svg.replaceFirst(" font-family=\"[^\"]*", " font-family=\"sans-serif")
                                .getBytes(UTF_8)),
                        null,
                        LoaderContext.createDefault()));
    }

    private static void paint(SVGDocument document, Graphics2D graphics) throws IOException {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        try {
            document.render(null, graphics);
        } catch (LinkageError | InternalError noFonts) {
            throw new IOException(
                    "PDF and PNG need fonts, and this Java finds none; install fontconfig and a font, or draw SVG",
                    noFonts);
        } finally {
            graphics.dispose();
        }
    }
}
