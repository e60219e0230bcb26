package org.jbs.dsl.internal.structures.codetree;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.jbs.dsl.internal.ast.CodeTreeDeclaration;
import org.jbs.dsl.internal.ast.Member;
import org.jbs.dsl.internal.structures.spi.Members;
import org.jbs.dsl.internal.structures.spi.Succession;

/**
 * Collects the names of a tree's codes and requests, each with the first statement that uses it.
 */
final class CodeNames {
  private final CodeTreeDeclaration declaration;
  private final InheritedCodes base;
  private final List<String> names = new ArrayList<>();
  private final List<EObject> origins = new ArrayList<>();
  private final Set<String> given = new HashSet<>();
  private final Map<String, long[]> counters = new HashMap<>();

  CodeNames(CodeTreeDeclaration declaration, InheritedCodes base, List<EObject> statements) {
    this.declaration = declaration;
    this.base = base;
    for (EObject statement : statements) {
      if (statement instanceof Member member) {
        add(Members.nameOf(member), statement);
      }
    }
  }

  void add(String name, EObject origin) {
    if (given.add(name)) {
      names.add(name);
      origins.add(origin);
    }
  }

  /** Tells whether the text or a table uses a name. */
  boolean isGiven(String name) {
    return given.contains(name) || (base.names().indexOf(name) >= 0 && !base.isGone(name));
  }

  /** Returns the highest number that the base has or had in a name such as r17. */
  long lastInherited(String prefix) {
    return base.names().lastNumber(prefix);
  }

  /** Returns a source of names such as c1, c2, ... that passes over the given ones. */
  Supplier<String> numbered(String prefix, EObject origin) {
    long[] counter = counters.computeIfAbsent(prefix, key -> new long[] {lastInherited(key)});
    return () -> {
      String name;
      do {
        name = prefix + ++counter[0];
      } while (given.contains(name));
      names.add(name);
      origins.add(origin);
      return name;
    };
  }

  Members members() {
    Members own =
        new Members("code", declaration, Collections.unmodifiableList(names), origins::get);
    BitSet gone = new BitSet();
    for (int code = 0; code < base.names().size(); code++) {
      gone.set(code, base.isGone(base.names().names().get(code)));
    }
    return new Succession(base.names(), gone, own).members();
  }
}
