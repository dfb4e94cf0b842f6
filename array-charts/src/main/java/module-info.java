/** Charts, for arraysynth's own modules. */
@SuppressWarnings({"module", "requires-automatic"}) // those are built later
module org.arraysynth.charts {
    requires static org.jspecify;
    requires com.github.weisj.jsvg;
    requires com.google.gson;
    requires de.rototor.pdfbox.graphics2d;
    requires java.desktop;
    requires org.apache.commons.logging; // PDFBox needs it and, being automatic, cannot say so
    requires org.apache.pdfbox;
    requires org.arraysynth.core;

    exports org.arraysynth.charts to
            org.arraysynth.comparison,
            org.arraysynth.cli;
}
