package org.jbs.dsl.internal.elaboration;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.parser.IParseResult;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.Term;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.check.Terms;
import org.jbs.dsl.internal.check.Value;
import org.jbs.dsl.internal.check.Value.Amount;
import org.jbs.dsl.internal.files.Limits;
import org.jbs.dsl.internal.syntax.JbsResource;
import org.jbs.solvers.Rational;

/** Works out an expression. It reports the first fault, and then gives nothing. */
final class Evaluator {
  private static final List<Set<String>> LOOSEST_FIRST =
      List.of(Set.of("+", "-"), Set.of("*", "/", "mod"));

  private final Variables variables;
  private final Reading reading;
  private final Function<Term, Place> places;

  /** Looks variables up. */
  interface Variables {
    /** Returns a variable's value; nothing if it is unknown or at fault, which it reports. */
    Optional<Value> find(String name, Supplier<Place> place, Reading reading);
  }

  /** Ends an evaluation whose fault is reported. */
  private static final class Reported extends Exception {
    private static final long serialVersionUID = 1L;

    Reported() {
      super(null, null, false, false);
    }
  }

  /**
   * Prepares to evaluate.
   *
   * @param places says where to report a term's fault
   */
  Evaluator(Variables variables, Reading reading, Function<Term, Place> places) {
    this.variables = variables;
    this.reading = reading;
    this.places = places;
  }

  /** Parses an expression that stands in a name or on a command line. */
  static Optional<Term> parse(String text, JbsResource model) {
    ParserRule rule = (ParserRule) GrammarUtil.findRuleForName(model.grammar(), "Number");
    IParseResult result = model.getParser().parse(rule, new StringReader("(" + text + ")"));
    return result.hasSyntaxErrors()
        ? Optional.empty()
        : Optional.of((Term) result.getRootASTElement());
  }

  Optional<Value> evaluate(Term term) {
    try {
      return Optional.of(expression(term));
    } catch (Reported fault) {
      return Optional.empty();
    }
  }

  private Value expression(Term term) throws Reported {
    try {
      if (!Terms.hasOperators(term) && term.getSign() == null) {
        return operand(term);
      }
      List<Term> operands = new ArrayList<>(List.of(term));
      operands.addAll(Terms.hasOperators(term) ? term.getOperands() : List.of());
      return chain(operands, Terms.hasOperators(term) ? term.getOperators() : List.of(), 0);
    } catch (ArithmeticException | NumberFormatException refusal) {
      String subject = refusal instanceof NumberFormatException ? "this " : "";
      reading.error("bad-expression", places.apply(term), subject + refusal.getMessage());
      throw new Reported();
    }
  }

  /** Joins, from the left, the stretches between the operators of one level of precedence. */
  private Amount chain(List<Term> operands, List<String> operators, int level) throws Reported {
    if (level == LOOSEST_FIRST.size()) {
      return powers(operands);
    }
    Amount result = null;
    int from = 0;
    for (int to = 0; to <= operators.size(); to++) {
      if (to == operators.size() || LOOSEST_FIRST.get(level).contains(operators.get(to))) {
        Amount part = chain(operands.subList(from, to + 1), operators.subList(from, to), level + 1);
        result = result == null ? part : Arithmetic.apply(result, operators.get(from - 1), part);
        from = to + 1;
      }
    }
    return Objects.requireNonNull(result);
  }

  /** Raises from the right. A sign applies to the whole power, so -2^2 is -4. */
  private Amount powers(List<Term> operands) throws Reported {
    Amount result = null;
    for (int index = operands.size() - 1; index >= 0; index--) {
      Term term = operands.get(index);
      Amount base = amount(operand(term));
      boolean negative = term.getAmount() != null && base.number().signum() < 0;
      base = negative ? Arithmetic.negated(base) : base;
      result = result == null ? base : Arithmetic.apply(base, "^", result);
      result = negative != "-".equals(term.getSign()) ? Arithmetic.negated(result) : result;
    }
    return Objects.requireNonNull(result);
  }

  /** Returns a term's first operand with its unit, and without its sign. */
  private Value operand(Term term) throws Reported {
    Value value;
    if (term.getAmount() != null) {
      value = Amount.of(Rational.of(Limits.decimal(term.getAmount())));
    } else if (term.getText() != null) {
      value = new Value.Quoted(term.getText());
    } else if (Terms.hasVariable(term)) {
      value =
          variables
              .find(
                  Terms.variable(term),
                  () -> place(term, AstPackage.Literals.TERM__VARIABLE),
                  reading)
              .orElseThrow(Reported::new);
    } else {
      value = term.getFunction() == null ? expression(term.getArguments().get(0)) : call(term);
    }
    if (term.getUnit() == null) {
      return value;
    }
    if (!amount(value).units().isEmpty()) {
      throw new ArithmeticException(value.text() + " has a unit already");
    }
    return Arithmetic.apply(amount(value), "*", Amount.of(Rational.ONE, term.getUnit()));
  }

  private Amount call(Term term) throws Reported {
    Set<String> known = Arithmetic.FUNCTIONS.keySet();
    if (!known.contains(term.getFunction())) {
      String message =
          "there is no function " + term.getFunction() + " among " + String.join(", ", known);
      reading.unknownName(
          place(term, AstPackage.Literals.TERM__FUNCTION), message, term.getFunction(), known);
      throw new Reported();
    }
    List<Amount> arguments = new ArrayList<>();
    for (Term argument : term.getArguments()) {
      arguments.add(amount(expression(argument)));
    }
    return Arithmetic.call(term.getFunction(), arguments);
  }

  private Place place(Term term, EStructuralFeature feature) {
    return term.eResource() == null ? places.apply(term) : Place.of(term, feature);
  }

  private static Amount amount(Value value) {
    if (value instanceof Amount amount) {
      return amount;
    }
    throw new ArithmeticException(value.text() + " is a text, and no number");
  }
}
