package org.redd.scenario.json;

import java.util.ArrayDeque;
import java.util.Deque;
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

  /** "2005-2006" is far likelier a span of years than a subtraction. */
  private static final Pattern YEARS = Pattern.compile("\\d+-\\d+");

  private final Deque<String> tokens = new ArrayDeque<>();
  private final ToDoubleFunction<String> levers;
  private final String text;
  private final Place place;

  private Expression(String text, Place place, ToDoubleFunction<String> levers) {
    this.text = text;
    this.place = place;
    this.levers = levers;
  }

  static double evaluate(String text, Place place, ToDoubleFunction<String> levers) {
    return new Expression(text, place, levers).evaluate();
  }

  private double evaluate() {
    String stripped = text.strip();
    Matcher matcher = TOKEN.matcher(stripped);
    for (int at = 0; at < stripped.length(); at = matcher.end()) {
      if (!matcher.region(at, stripped.length()).lookingAt() || tokens.size() > MOST_TOKENS) {
        throw malformed();
      }
      tokens.add(matcher.group(1));
    }
    double value = sum();
    if (!tokens.isEmpty() || YEARS.matcher(stripped).matches()) {
      throw malformed();
    }
    return value;
  }

  private BadInputException malformed() {
    return place.error(
        "\"%s\" is not a number. Write one like 0.15 or 2500, or a lever as \"$name\"."
            .formatted(text));
  }

  private double sum() {
    double value = product();
    while (isNext("+") || isNext("-")) {
      value += tokens.remove().equals("+") ? product() : -product();
    }
    return value;
  }

  private double product() {
    double value = factor();
    while (isNext("*") || isNext("/")) {
      value = tokens.remove().equals("*") ? value * factor() : value / factor();
    }
    return value;
  }

  private double factor() {
    if (isNext("(")) {
      return arguments(1)[0];
    }
    String token = tokens.isEmpty() ? "" : tokens.remove();
    return switch (token) {
      case "-" -> -factor();
      case "exp" -> StrictMath.exp(arguments(1)[0]);
      case "ln" -> StrictMath.log(arguments(1)[0]);
      case "floor" -> Math.floor(arguments(1)[0]);
      case "min" -> DoubleStream.of(arguments(2)).min().orElseThrow();
      case "max" -> DoubleStream.of(arguments(2)).max().orElseThrow();
      case "", "+", "*", "/", ")", "," -> throw malformed();
      default ->
          token.startsWith("$")
              ? levers.applyAsDouble(token.substring(1))
              : Double.parseDouble(token);
    };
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
    if (!symbol.equals(tokens.poll())) {
      throw malformed();
    }
  }

  private boolean isNext(String symbol) {
    return symbol.equals(tokens.peek());
  }
}
