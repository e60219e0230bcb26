package org.jbs.dsl.internal.check;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.Family;
import org.jbs.solvers.internal.Words;

/**
 * Makes a structure from numbers, as in {@code hypercube(4)}.
 *
 * @param make refuses what is too large with an {@link IllegalArgumentException} that says why
 */
public record Generator<T>(
    String name, List<String> parameters, String summary, Function<Arguments, T> make) {
  /** Returns the call with its parameters' names. */
  public String signature() {
    return name + "(" + String.join(", ", parameters) + ")";
  }

  /** Runs the generator that a call names; returns nothing after an error. */
  public static <T> Optional<T> run(Family call, List<Generator<T>> generators, Reading reading) {
    for (Generator<T> generator : generators) {
      if (generator.name.equals(call.getGenerator())) {
        return generator.run(call, reading);
      }
    }
    List<String> names = generators.stream().map(Generator::name).toList();
    reading.unknownWord(
        "unknown-generator",
        Place.of(call, AstPackage.Literals.FAMILY__GENERATOR),
        "there is no generator " + call.getGenerator() + " among " + String.join(", ", names),
        call.getGenerator(),
        names);
    return Optional.empty();
  }

  private Optional<T> run(Family call, Reading reading) {
    if (call.getArguments().size() != parameters.size()) {
      reading.error(
          "bad-arguments",
          Place.of(call),
          name + " takes " + Words.count(parameters.size(), "number") + ": " + signature());
      return Optional.empty();
    }
    int errors = reading.errors();
    try {
      T made = make.apply(new Arguments(call, parameters, reading));
      return reading.errors() == errors ? Optional.of(made) : Optional.empty();
    } catch (IllegalArgumentException e) {
      if (reading.errors() == errors) {
        reading.error("bad-arguments", Place.of(call), signature() + ": " + e.getMessage());
      }
      return Optional.empty();
    }
  }
}
