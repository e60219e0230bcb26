package org.jbs.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.xtext.EcoreUtil2;
import org.jbs.dsl.internal.Models;
import org.jbs.dsl.internal.analysis.Analysis;
import org.jbs.dsl.internal.analysis.Premises;
import org.jbs.dsl.internal.ast.Term;
import org.jbs.dsl.internal.check.Terms;
import org.jbs.dsl.internal.check.Value;
import org.jbs.dsl.internal.files.DataException;
import org.jbs.dsl.internal.structures.network.ResolvedNetwork;
import org.jbs.dsl.internal.syntax.Formatter;
import org.jbs.dsl.internal.syntax.JbsResource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParametersTest {
  @TempDir Path folder;

  private static ResolvedNetwork network(Analysis analysis) {
    assertThat(Fixtures.errors(analysis)).isEmpty();
    return (ResolvedNetwork) analysis.tasks().get(0).structure();
  }

  private static Analysis check(String text, Map<String, String> values) throws DataException {
    return Analysis.of(
        Models.parse(Fixtures.EXAMPLES.resolve("test.jbs"), text),
        Premises.USUAL.setting(values),
        () -> false);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
          n-1 ==> 7
          n -1 - -1 ==> 8
          2+3*4-1 ==> 13
          2*-3 ==> -6
          20 - 5 - 3 ==> 12
          2^3^2 ==> 512
          -2^2 ==> -4
          - n^2 ==> -64
          (-2)^2 ==> 4
          2^-2 ==> 0.25
          0.1 + 0.2 ==> 0.3
          1/3*3 ==> 1
          2/3 ==> 0.666667
          1/1024 ==> 0.0009765625
          -7 mod 3 ==> 2
          7 mod -3 ==> -2
          min(3, n, 2.5) + max(1, 2) ==> 4.5
          abs(-3) + floor(-1.5) + ceil(1.2) + round(2.5) ==> 6
          sqrt(2) ==> 1.414214
          floor(sqrt(2)^2) ==> 2
          200 m * cos(45) ==> 141.421356 m
          sin(-30) + cos(720) + sin(180) ==> 0.5
          1.5 km + 20 m ==> 1520 m
          n km / 2 km ==> 4
          sqrt(3 m * 3 m + 4 m * 4 m) ==> 5 m
          2 min + 500 ms ==> 120.5 s
          min(2 min, 30 s) ==> 30 s
          0 - 5 m ==> -5 m
          "LTE" ==> "LTE"
          """)
  void expressionsHaveTheirUsualValues(String expression, String value) {
    for (String typed : List.of(expression, "(" + expression + ")")) {
      String text =
          "param x = " + typed + "\nparam n = 8\ngraph G is path(2) colour C for G seed -1";
      Analysis analysis = Fixtures.check(text);
      assertThat(analysis.diagnostics()).as(text).isEmpty();
      assertThat(analysis.parameters().value("x").map(Value::text)).as(text).contains(value);
      String formatted = TextEdit.apply(text, Formatter.edits(analysis.resource().model()));
      assertThat(Fixtures.check(formatted).parameters().value("x").map(Value::text))
          .as(formatted)
          .contains(value);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
          param x = 1 m + 2 ==> bad-expression ==> 1 m and 2 need the same unit
          param x = 1 / (2 - 2) ==> bad-expression ==> divides by zero
          param x = sqrt(-1) ==> bad-expression ==> no root
          param x = sin(3 m) ==> bad-expression ==> an angle has no unit
          param x = 9^9^9 ==> bad-expression ==> too many digits
          param x = "a" * 2 ==> bad-expression ==> is a text
          param x = y param y = x + 1 ==> cycle ==> x -> y -> x
          param x = sqr(4) ==> unknown-name ==> did you mean sqrt
          param r = 2 m network N { range (r * r) } cover C for N ==> wrong-unit ==> a length is needed here, but this is 4 m^2
          param r = 2 m graph G is path(r) ==> wrong-unit ==> without a unit
          param x = 1 / 0 network N { range x } cover C for N ==> bad-expression ==> divides by zero
          param x = 1 param x = 2 network N { range x } cover C for N ==> duplicate-name ==> already a parameter
          graph G { for i in 1 to 1e9 { node "v{i}" } } ==> too-large ==> limit of 200,000
          graph G { for i in 1 to 999 { for j in 1 to 999 { } } } ==> too-large ==> limit of 200,000
          graph G { for i in 1 to 3 step 0 { } } ==> bad-expression ==> must not be 0
          graph G { for i in 1 to 3 { node "v{j}" } } ==> unknown-name ==> no parameter j
          graph G { for i in 1 to 3 { node "v{i+}" } } ==> bad-expression ==> is none
          graph G { for i in 1 to i { } } ==> unknown-name ==> no parameter i
          network N { range 200meters } ==> syntax ==> in m or km
          """)
  void aFaultIsReportedOnceAndNoTaskRestsOnIt(String text, String code, String message) {
    Analysis analysis = Fixtures.check(text);
    assertThat(Fixtures.errors(analysis))
        .singleElement()
        .satisfies(
            error -> {
              assertThat(error.code()).isEqualTo(code);
              assertThat(error.message()).contains(message);
            });
    assertThat(analysis.tasks()).isEmpty();
  }

  @Test
  void deepNestingIsRefused() {
    for (String text :
        List.of(
            "param x = " + "(".repeat(50_000) + "1",
            "graph G { " + "for i in 1 { ".repeat(20_000))) {
      assertThat(Fixtures.diagnostic(text, "syntax").message()).contains("nest only 32 deep");
    }
    assertThatThrownBy(() -> check("graph G { " + "for i in 1 ".repeat(50_000), Map.of()))
        .hasMessageContaining("nest deeper");
    assertThat(
            Fixtures.check("param x = 1" + " + 1".repeat(20_000))
                .parameters()
                .value("x")
                .map(Value::text))
        .contains("20001");
  }

  @Test
  void aModelWithLoopsIsTheModelWrittenOut() {
    String looped =
        """
        param n = 3
        network N { for i in 1 to n { station "s{i}" at i km weight (i mod 2)   for j in 0, i { user "u{i}-{j}" at (i * 1 km + j * 10 m) } } }
        graph G { for i in n to 1 step -1 { edge "v{i}" -- "v{i mod n + 1}" } }
        spectrum S span (2 * n) { for i in 1 to 2 { sector "a{i}" { for j in 1 to i { terminal "t{i}{j}" demand j } } } }
        codetree T height n { for i in 0 to 1 { code "c{i}" level i at (2 * i) } }
        """;
    String written =
        """
        network N {
            station s1 at 1 km weight 1   user "u1-0" at 1000   user "u1-1" at 1010
            station s2 at 2 km weight 0   user "u2-0" at 2000   user "u2-2" at 2020
            station s3 at 3 km weight 1   user "u3-0" at 3000   user "u3-3" at 3030
        }
        graph G { edge v3 -- v1   edge v2 -- v3   edge v1 -- v2 }
        spectrum S span 6 { sector a1 { terminal t11 } sector a2 { terminal t21 terminal t22 demand 2 } }
        codetree T height 3 { code c0 level 0 at 0   code c1 level 1 at 2 }
        """;
    String tasks =
        "schedule A for N cover B for N colour C for G allocate D for S insert E for T level 2";
    Function<String, List<String>> digests =
        text ->
            Fixtures.check(text + tasks).tasks().stream().map(task -> task.digest().get()).toList();
    assertThat(digests.apply(looped)).hasSize(5).isEqualTo(digests.apply(written));
  }

  @Test
  void bracesInANameMeanNothingOutsideOfLoops() {
    assertThat(
            network(Fixtures.check("param i = 1 network N { station \"s{i}\" at 0 } cover C for N"))
                .stations()
                .names())
        .containsExactly("s{i}");
  }

  @Test
  void aFixChangesTheParameterAndNeverOverwritesAnExpression() {
    String model =
        "param reach = 100 m\nparam same = reach\nparam rounds = 1\nnetwork N { range %s stations line 1 spacing 1 users line 2 spacing 150 m }\nschedule S for N %s";
    String bare = model.formatted("same", "");
    Fix extend = Fixtures.mendable(bare, "out-of-range", 4).fixes().get(0);
    assertThat(extend.title()).endsWith("150 m (set reach)");
    assertThat(TextEdit.apply(bare, extend.edits())).isEqualTo(bare.replace("100 m", "150 m"));

    String limited = model.formatted("1 km", "within rounds round");
    assertThat(
            TextEdit.apply(
                limited, Fixtures.mendable(limited, "limit-too-low", 5).fixes().get(0).edits()))
        .isEqualTo(limited.replace("rounds = 1", "rounds = 2"));

    assertThat(Fixtures.diagnostic(model.formatted("(reach / 2)", ""), "out-of-range").fixes())
        .noneMatch(fix -> fix.title().startsWith("Extend"));
    assertThat(
            Fixtures.diagnostic("graph G { for i in 1 to 2 { node a } }", "duplicate-name").fixes())
        .isEmpty();
    Fixtures.mendable("param reach = 1 network N { range (2 * raech) }", "unknown-name", 1);
    Fixtures.mendable("graph G { for i in 1 to 2 { node \"v{i}\" weight -1 } }", "bad-number", 1);
  }

  @Test
  void valuesCanBeSetFromOutside() throws DataException {
    String text =
        "param r = 1 km param twice = 2 * r param t = \"a\" network N { range twice station A at 0 } cover C for N";
    assertThat(network(check(text, Map.of("r", "300m", "other", "1"))).ranges().get(0))
        .isEqualTo(600);
    assertThat(network(check(text, Map.of("r", "40"))).ranges().get(0)).isEqualTo(80);
    assertThat(check(text, Map.of("t", "5G NR")).parameters().value("t"))
        .contains(new Value.Quoted("5G NR"));
    for (String bad : List.of("3 s", "far", "", "1 +")) {
      assertThat(Fixtures.errors(check(text, Map.of("r", bad)))).as(bad).hasSize(1);
      assertThat(check(text, Map.of("r", bad)).tasks()).isEmpty();
    }
  }

  @Test
  void anImporterSeesAndReplacesParameters() throws IOException {
    Files.writeString(
        folder.resolve("base.jbs"), "param r = 100 m network N { range r station A at 0 }");
    Files.writeString(folder.resolve("rival.jbs"), "param r = 5 m");
    Path model = folder.resolve("m.jbs");
    assertThat(
            network(Fixtures.check(model, "import \"base.jbs\" param r = 7 m cover C for N"))
                .ranges()
                .get(0))
        .isEqualTo(7);
    assertThat(network(Fixtures.check(model, "import \"base.jbs\" cover C for N")).ranges().get(0))
        .isEqualTo(100);
    assertThat(Fixtures.errors(Fixtures.check(model, "import \"base.jbs\" import \"rival.jbs\"")))
        .extracting(Diagnostic::code)
        .containsExactly("duplicate-name");
  }

  @Test
  void referencesAreLinkedByXtext() {
    JbsResource model =
        Fixtures.check("param i = 2 graph G { for i in 1 to i { node a weight i } }").resource();
    List<Term> uses =
        EcoreUtil2.getAllContentsOfType(model.model(), Term.class).stream()
            .filter(Terms::hasVariable)
            .toList();
    assertThat(uses)
        .extracting(use -> use.getVariable().eClass().getName())
        .containsExactly("Parameter", "Counter");
  }
}
