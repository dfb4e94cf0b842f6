package org.arraysynth.comparison.internal.config;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.arraysynth.comparison.internal.external.ExternalSynthesizer;
import org.arraysynth.comparison.internal.external.ParameterValues;
import org.arraysynth.core.InputException;
import org.arraysynth.core.Parameter;
import org.arraysynth.core.Parameters;
import org.arraysynth.core.Synthesizer;
import org.arraysynth.io.Layout;
import org.arraysynth.io.Layouts;
import org.arraysynth.io.internal.pattern.SampledPattern;
import org.arraysynth.io.internal.text.Group;
import org.arraysynth.io.internal.text.Setting;
import org.arraysynth.io.internal.text.Wave;

/** Reads synthesizers, their parameters and design files. Paths are relative to {@code folder}. */
public record StepReader(Catalog catalog, Path folder, Wave wave, Consumer<String> notes) {
    public static final List<String> FILE_KEYS =
            List.of("file", "unit", "frequency", "wave_speed", "columns", "mirror", "ignore_heights", "pitch");

    /** Checks a synthesizer's id and parameters, and fills in the defaults. */
    public Step synthesizer(Setting id, Map<String, Setting> given) {
        String name = id.text();
        Synthesizer synthesizer;
        try {
            synthesizer = catalog.require(name);
        } catch (InputException unknown) {
            throw id.fault(String.valueOf(unknown.getMessage()));
        }
        Map<String, Object> values = new LinkedHashMap<>();
        if (synthesizer instanceof ExternalSynthesizer external) {
            given.forEach((key, setting) -> values.put(key, ParameterValues.of(setting)));
            return id.placing(() -> Step.of(external.declaring(Map.copyOf(values)), values));
        }
        given.forEach((written, setting) -> {
            Optional<Parameter> declared = synthesizer.parameters().stream()
                    .filter(parameter -> Group.keyOf(parameter.name()).equals(Group.keyOf(written)))
                    .findFirst();
            String key = declared.map(Parameter::name).orElse(written);
            if (values.put(
                            key,
                            declared.map(parameter -> value(parameter, setting)).orElse(""))
                    != null) {
                throw setting.fault(key + " is given twice; remove one");
            }
            try {
                Parameters.of(synthesizer, values);
            } catch (InputException refused) {
                throw setting.fault(String.valueOf(refused.getMessage()));
            }
        });
        return Step.of(synthesizer, values);
    }

    /** Reads the design that {@code file} names, with the options beside it. */
    public Step file(Group keys) {

        return file(keys.require("file"), layouts(keys, wave));
    }

    /** Returns the reader that a file's options describe. */
    public static Layouts layouts(Group keys, Wave shared) {
        Wave own = keys.wave(shared);
        Layouts layouts = Layouts.defaults()
                .withWaveSpeed(own.speed())
                .withColumns(keys.find("columns").stream()
                        .flatMap(names -> names.isList() ? names.list().stream() : names.split(","))
                        .map(name -> String.valueOf(name.content()))
                        .toArray(String[]::new))
                .withMirror(keys.find("mirror").map(Setting::flag).orElse(false))
                .withIgnoreHeights(
                        keys.find("ignore_heights").map(Setting::flag).orElse(false));
        Layouts tuned = own.frequencyHz().isPresent()
                ? layouts.withFrequencyHz(own.frequencyHz().getAsDouble())
                : layouts;
        Layouts spaced = keys.find("pitch")
                .map(pitch -> pitch.placing(() -> tuned.withPitch(pitch.length(own))))
                .orElse(tuned);
        return keys.find("unit")
                .map(unit -> spaced.withUnit(unit.lengthUnit().symbol()))
                .orElse(spaced);
    }

    public Step file(Setting name, Layouts layouts) {
        Path file = path(name);
        try {
            Layout layout = layouts.read(file);
            layout.notes().forEach(notes);
            notes.accept(file + ": " + layout.design().size() + " elements, read in "
                    + layout.unit()
                    + (layout.assumedUnits().isEmpty()
                            ? ""
                            : "; assumed: " + String.join(", ", layout.assumedUnits())));
            return Step.of(layout.design());
        } catch (InputException unusable) {
            throw name.fault(String.valueOf(unusable.getMessage()));
        }
    }

    /** Tells whether a start names a file rather than a synthesizer. */
    public boolean namesFile(Setting start) {
        return !catalog.ids().contains(start.text())
                && (start.text().matches(".*[./\\\\].*") || Files.isRegularFile(path(start)));
    }

    private Object value(Parameter parameter, Setting setting) {
        return switch (parameter.kind()) {
            case INTEGER ->
                setting.text().matches("[1-9]\\d{0,2}([,_]\\d{3})+")
                        ? (double) setting.whole(0, Long.MAX_VALUE)
                        : setting.number();
            case REAL -> setting.decibels();
            case LENGTH -> setting.length(wave);
            case CHOICE -> setting.text();
            case PATTERN -> SampledPattern.read(path(setting), notes);
        };
    }

    private Path path(Setting name) {
        try {
            return folder.resolve(name.text());
        } catch (InvalidPathException invalid) {
            throw name.mismatch("the name of a file");
        }
    }
}
