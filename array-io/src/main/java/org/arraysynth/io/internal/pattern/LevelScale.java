package org.arraysynth.io.internal.pattern;

/** How the numbers of a pattern stand to its field. */
enum LevelScale {
    FIELD("a linear field"),
    POWER("a linear power"),
    DECIBELS("a level in dB"),
    TEN_LOG_FIELD("10 log of a field"),
    TWENTY_LOG_POWER("20 log of a power");

    final String words;

    LevelScale(String words) {
        this.words = words;
    }

    double field(double value) {
        return switch (this) {
            case FIELD -> value;
            case POWER -> Math.sqrt(Math.abs(value));
            case DECIBELS -> StrictMath.pow(10, value / 20);
            case TEN_LOG_FIELD -> StrictMath.pow(10, value / 10);
            case TWENTY_LOG_POWER -> StrictMath.pow(10, value / 40);
        };
    }
}
