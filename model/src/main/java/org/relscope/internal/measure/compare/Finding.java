package org.relscope.internal.measure.compare;

/**
 * One thing that a paper found, held against a run.
 *
 * @param here the figures of this run that decide it
 */
public record Finding(String paper, String here, Agreement agreement) {

    public enum Agreement {
        AGREES("Agrees"),
        DIFFERS("Differs"),
        UNKNOWN("Unknown");

        private final String word;

        Agreement(String word) {
            this.word = word;
        }

        public String word() {
            return word;
        }
    }

    @Override
    public String toString() {
        return agreement.word() + ". The paper: " + paper + " This run: " + here;
    }
}
