package org.jbs.dsl.internal.structures.codetree;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.jbs.dsl.internal.ast.CodeTreeDeclaration;
import org.jbs.dsl.internal.ast.Member;
import org.jbs.dsl.internal.ast.Release;
import org.jbs.dsl.internal.ast.Request;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.structures.spi.Declaration;
import org.jbs.dsl.internal.structures.spi.Members;
import org.jbs.dsl.internal.structures.spi.Removals;
import org.jbs.solvers.codetree.Code;
import org.jbs.solvers.codetree.CodeTree;
import org.jbs.solvers.codetree.Trace;

/** What a variant keeps of its base's codes in place and trace. Levels and places stay. */
final class InheritedCodes {
  private final Trace trace;
  private final Members names;

  /** The names that leave the tree and the trace. */
  private final Set<String> gone = new HashSet<>();

  /** The codes in place that the variant states again. Their releases stay. */
  private final Set<String> moved = new HashSet<>();

  /** The variant's requests that take the place of the base's first of their names. */
  private final Map<String, Request> restated = new HashMap<>();

  /** Takes a tree that extends nothing for one with an empty base. */
  InheritedCodes(Declaration<CodeTreeDeclaration> declaration, Reading reading) {
    Optional<ResolvedCodeTree> base = declaration.base().map(ResolvedCodeTree.class::cast);
    trace =
        base.map(ResolvedCodeTree::trace)
            .orElseGet(Trace.builder(new CodeTree(0, List.of()))::build);
    names =
        base.map(ResolvedCodeTree::codes)
            .orElseGet(() -> Members.none("code", declaration.syntax()));
    Removals removals = new Removals(declaration, reading);
    removals.refusePairs();
    removals.of(names).stream().mapToObj(names.names()::get).forEach(gone::add);
    Set<String> inPlace =
        trace.start().codes().stream().map(Code::name).collect(Collectors.toSet());
    Set<String> released = new HashSet<>();
    Set<String> seen = new HashSet<>();
    declaration
        .statements(org.jbs.dsl.internal.ast.Code.class)
        .forEach(code -> seen.add(code.getName()));
    for (EObject statement : declaration.statements()) {
      if (statement instanceof Release release) {
        released.add(release.getCode());
      } else if (statement instanceof Member member) {
        String name = Members.nameOf(member);
        // A request after a release or a code of its name is a new call, and replaces nothing.
        boolean isNew = member instanceof Request && (released.contains(name) || !seen.add(name));
        if (names.indexOf(name) >= 0 && !isGone(name) && !isNew) {
          replace(member, name, inPlace.contains(name));
        }
      }
    }
  }

  private void replace(Member member, String name, boolean isInPlace) {
    if (member instanceof Request request && !isInPlace) {
      restated.put(name, request);
    } else if (!(member instanceof Request) && isInPlace) {
      moved.add(name);
    } else {
      gone.add(name);
    }
  }

  int height() {
    return trace.start().height();
  }

  Members names() {
    return names;
  }

  Trace trace() {
    return trace;
  }

  boolean isGone(String name) {
    return gone.contains(name);
  }

  /** Returns the codes that stay in place. */
  List<Code> codes() {
    return trace.start().codes().stream()
        .filter(code -> !isGone(code.name()) && !moved.contains(code.name()))
        .toList();
  }

  /** Returns the variant's request that replaces the base's first of this name. */
  Optional<Request> restatement(String name) {
    return Optional.ofNullable(restated.get(name));
  }

  /** Names a code or a request that a tree of this height has no level or place for. */
  Optional<String> misfit(int height) {
    return codes().stream()
        .filter(code -> code.level() > height || code.firstLeaf() >= 1L << height)
        .map(code -> code.name() + " (" + CodeWords.place(code) + ")")
        .findFirst()
        .or(
            () ->
                IntStream.range(trace.start().codes().size(), trace.callCount())
                    .filter(call -> trace.level(call) > height && !isGone(trace.name(call)))
                    .filter(call -> !isRestated(call))
                    .mapToObj(call -> trace.name(call) + " (level " + trace.level(call) + ")")
                    .findFirst());
  }

  private boolean isRestated(int call) {
    String name = trace.name(call);
    return restated.containsKey(name)
        && IntStream.range(0, call).noneMatch(earlier -> trace.name(earlier).equals(name));
  }
}
