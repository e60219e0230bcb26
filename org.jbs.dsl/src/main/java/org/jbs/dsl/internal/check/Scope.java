package org.jbs.dsl.internal.check;

import java.util.Optional;
import org.jbs.dsl.internal.ast.Term;

/** Gives the values of a model's expressions. */
public interface Scope {
  /** That of text which names no parameter, such as a solution. */
  Scope NONE =
      new Scope() {
        @Override
        public Optional<Value> evaluate(Term term, Reading reading) {
          reading.error("bad-number", Place.of(term), "only a plain number may stand here");
          return Optional.empty();
        }

        @Override
        public Optional<Term> source(Term reference) {
          return Optional.empty();
        }
      };

  /** Returns an expression's value; nothing after an error. */
  Optional<Value> evaluate(Term term, Reading reading);

  /** Returns the literal that gives a parameter its value, if this is a bare reference to one. */
  Optional<Term> source(Term reference);
}
