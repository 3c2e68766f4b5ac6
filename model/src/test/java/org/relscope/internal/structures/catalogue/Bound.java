package org.relscope.internal.structures.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.ToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Evaluates a bound as the window prints it, such as "O((k + 1) lg σ) or O(x a)". No logarithm is below 1. */
final class Bound {
    private static final Pattern TOKEN = Pattern.compile("logₖ|log|lg|min|occ|or|R′|\\S");

    private final Deque<String> tokens;
    private final ToDoubleFunction<String> letters;

    private Bound(String text, ToDoubleFunction<String> letters) {
        tokens =
                TOKEN.matcher(text).results().map(MatchResult::group).collect(Collectors.toCollection(ArrayDeque::new));
        this.letters = letters;
    }

    /** Of several bounds, all hold, so this gives the least. */
    static double evaluate(String text, ToDoubleFunction<String> letters) {
        Bound bound = new Bound(text, letters);
        double least = Double.POSITIVE_INFINITY;
        do {
            bound.expect("O");
            least = Math.min(least, bound.factor());
        } while (bound.takes("or"));
        assertThat(bound.tokens).as(text).isEmpty();
        return Math.max(1, least);
    }

    private double sum() {
        double sum = product();
        while (tokens.element().matches("[+−]")) {
            sum += tokens.remove().equals("+") ? product() : -product();
        }
        return sum;
    }

    private double product() {
        double product = factor();
        while (!tokens.element().matches("[+−),]")) {
            product = takes("/") ? product / factor() : product * factor();
        }
        return product;
    }

    private double factor() {
        String token = tokens.remove();
        double value = switch (token) {
            case "lg", "log" -> Math.max(1, Math.log(factor()) / Math.log(2));
            case "logₖ" -> Math.max(1, Math.log(factor()) / Math.log(letters.applyAsDouble("k")));
            case "(" -> closedBy(")");
            case "min" -> {
                expect("(");
                yield Math.min(closedBy(","), closedBy(")"));
            }
            default -> token.matches("[0-9]") ? Double.parseDouble(token) : letters.applyAsDouble(token);
        };
        return takes("²") ? value * value : value;
    }

    private double closedBy(String end) {
        double value = sum();
        expect(end);
        return value;
    }

    private void expect(String token) {
        assertThat(tokens.remove()).isEqualTo(token);
    }

    private boolean takes(String token) {
        return token.equals(tokens.peek()) && tokens.remove() != null;
    }
}
