package org.relscope.internal.measure.compare;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One set-up on one subject.
 *
 * @param series the name of the curve that it is a point of
 * @param setting where on that curve it lies, if anything is swept
 */
public record Trial(Setup setup, Subject subject, String series, Optional<Setting> setting) {

    /** One value of what is swept. */
    public record Setting(String name, String value) {
        /** Empty for a word or a list. A percentage is read as a share. */
        public OptionalDouble number() {
            return value.matches("([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE]-?[0-9]{1,2})?%?")
                    ? OptionalDouble.of(Double.parseDouble(value.replace("%", "")) / (value.endsWith("%") ? 100 : 1))
                    : OptionalDouble.empty();
        }

        @Override
        public String toString() {
            return name + "=" + value;
        }
    }

    public static Trial of(Setup setup, Subject subject) {
        return new Trial(setup, subject, setup.title(), Optional.empty());
    }

    public Trial named(String name) {
        return new Trial(setup, subject, name, setting);
    }

    public Trial at(String name, Object value) {
        return new Trial(setup, subject, series, Optional.of(new Setting(name, value.toString())));
    }

    public String title() {
        return series + setting.map(swept -> " " + swept).orElse("");
    }
}
