package io.github.keycloakentitlements.benchmarks.internal;

import java.math.BigDecimal;
import java.math.MathContext;

/** What was measured for one contender, as 8.5 "ms" for "no mapper". */
public record Figure(String contender, double value, String unit) {
    static String rounded(double number) {
        return new BigDecimal(number, new MathContext(3)).stripTrailingZeros().toPlainString();
    }

    String amount() {
        return rounded(value) + " " + unit;
    }
}
