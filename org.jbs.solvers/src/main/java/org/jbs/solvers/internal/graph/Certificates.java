package org.jbs.solvers.internal.graph;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jbs.solvers.Certificate;
import org.jbs.solvers.Graph;
import org.jbs.solvers.Rational;
import org.jbs.solvers.internal.NameIndex;
import org.jbs.solvers.internal.Words;
import org.jbs.solvers.internal.spi.Recheck;

/** Writes nodes into certificates and reads them back. */
public final class Certificates {
  /** The method whose terms are nodes that all conflict with each other. */
  public static final String CLIQUE = "clique";

  private Certificates() {}

  public static List<String> names(Graph graph, int[] nodes) {
    return Arrays.stream(nodes).mapToObj(graph::name).toList();
  }

  /** Returns the certificate of a bound that rests on a search of the whole graph. */
  public static Certificate search() {
    return new Certificate(Certificate.SEARCH, List.of());
  }

  /** Says which term names an unknown node or has a negative weight, if any. */
  public static Optional<String> flaw(Certificate certificate, NameIndex index) {
    for (Certificate.Term term : certificate.terms()) {
      if (term.weight().signum() < 0) {
        return Optional.of("the weight of " + Words.list(term.names()) + " is negative");
      }
      for (String name : term.names()) {
        if (index.indexOf(name) < 0) {
          return Optional.of("there is no " + name);
        }
      }
    }
    return Optional.empty();
  }

  /** Returns the distinct nodes of known names. */
  public static int[] nodes(List<String> names, NameIndex index) {
    return names.stream().mapToInt(index::indexOf).distinct().toArray();
  }

  /** Says which two of the nodes do not conflict, if any. */
  public static Optional<String> gap(Graph graph, int[] nodes, Conflicting test) {
    for (int place = 0; place < nodes.length; place++) {
      for (int earlier = 0; earlier < place; earlier++) {
        if (!test.conflict(nodes[earlier], nodes[place])) {
          return Optional.of(
              graph.name(nodes[earlier]) + " and " + graph.name(nodes[place]) + " do not conflict");
        }
      }
    }
    return Optional.empty();
  }

  /** Checks that the named nodes all conflict, and adds up what each of them needs. */
  public static Recheck recheckClique(
      Graph graph, Certificate certificate, Conflicting test, IntFunction<Rational> needs) {
    NameIndex index = new NameIndex(graph.names());
    Optional<String> flaw = flaw(certificate, index);
    if (flaw.isPresent()) {
      return new Recheck.Fails(flaw.get());
    }
    int[] clique = nodes(certificate.names(), index);
    return gap(graph, clique, test)
        .<Recheck>map(Recheck.Fails::new)
        .orElseGet(
            () ->
                new Recheck.Proves(
                    Arrays.stream(clique).mapToObj(needs).reduce(Rational.ZERO, Rational::plus)));
  }

  /** Returns the refusal of a method that a problem does not know. */
  public static Recheck unknown(Certificate certificate, String... methods) {
    return new Recheck.Fails(
        "there is no proof by "
            + certificate.method()
            + " here, only by "
            + Words.alternatives(List.of(methods)));
  }

  /** A test of two nodes. */
  @FunctionalInterface
  public interface Conflicting {
    boolean conflict(int node, int other);
  }
}
