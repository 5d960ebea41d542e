package org.redd.scenario.json;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.redd.scenario.value.Place;
import org.redd.text.BadInputException;

/**
 * Arithmetic on levers, as in {@code "4.059 + 60000 * $predationRate"}: + - * /, brackets, exp, ln,
 * min, max and floor.
 */
final class Expression {
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\s*(\\$\\w+|(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?|[-+*/(),]|exp|ln|min|max|floor)");
  private static final int MOST_TOKENS = 200;

  private final Deque<String> tokens = new ArrayDeque<>();
  private final ToDoubleFunction<String> levers;
  private final Supplier<BadInputException> malformed;

  private Expression(ToDoubleFunction<String> levers, Supplier<BadInputException> malformed) {
    this.levers = levers;
    this.malformed = malformed;
  }

  static double evaluate(String text, Place place, ToDoubleFunction<String> levers) {
    Supplier<BadInputException> malformed =
        () ->
            place.error(
                "\"%s\" is not a number. Write one like 0.15 or 2500, or a lever as \"$name\"."
                    .formatted(text));
    Expression expression = new Expression(levers, malformed);
    String stripped = text.strip();
    Matcher matcher = TOKEN.matcher(stripped);
    for (int at = 0; at < stripped.length(); at = matcher.end()) {
      if (!matcher.region(at, stripped.length()).lookingAt()
          || expression.tokens.size() > MOST_TOKENS) {
        throw malformed.get();
      }
      expression.tokens.add(matcher.group(1));
    }
    // "2005-2006" is far likelier a span of years than a subtraction.
    boolean slip = stripped.matches("\\d+-\\d+");
    double value = expression.sum();
    if (!expression.tokens.isEmpty() || slip) {
      throw malformed.get();
    }
    return value;
  }

  private double sum() {
    double value = product();
    while (true) {
      if (take("+")) {
        value += product();
      } else if (take("-")) {
        value -= product();
      } else {
        return value;
      }
    }
  }

  private double product() {
    double value = factor();
    while (true) {
      if (take("*")) {
        value *= factor();
      } else if (take("/")) {
        value /= factor();
      } else {
        return value;
      }
    }
  }

  private double factor() {
    if (take("-")) {
      return -factor();
    }
    if (take("exp")) {
      return StrictMath.exp(arguments(1)[0]);
    }
    if (take("ln")) {
      return StrictMath.log(arguments(1)[0]);
    }
    if (take("floor")) {
      return Math.floor(arguments(1)[0]);
    }
    if (take("min")) {
      return DoubleStream.of(arguments(2)).min().orElseThrow();
    }
    if (take("max")) {
      return DoubleStream.of(arguments(2)).max().orElseThrow();
    }
    if ("(".equals(tokens.peek())) {
      return arguments(1)[0];
    }
    String token = tokens.poll();
    if (token == null || "+*/),".contains(token)) {
      throw malformed.get();
    }
    return token.startsWith("$")
        ? levers.applyAsDouble(token.substring(1))
        : Double.parseDouble(token);
  }

  private double[] arguments(int count) {
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      expect(i == 0 ? "(" : ",");
      values[i] = sum();
    }
    expect(")");
    return values;
  }

  private void expect(String symbol) {
    if (!take(symbol)) {
      throw malformed.get();
    }
  }

  private boolean take(String symbol) {
    boolean next = symbol.equals(tokens.peek());
    if (next) {
      tokens.remove();
    }
    return next;
  }
}
