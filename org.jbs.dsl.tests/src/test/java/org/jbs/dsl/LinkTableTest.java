package org.jbs.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.jbs.dsl.internal.analysis.Analysis;
import org.jbs.dsl.internal.data.DataFiles;
import org.jbs.dsl.internal.structures.network.Links;
import org.jbs.dsl.internal.structures.network.ResolvedNetwork;
import org.jbs.dsl.internal.syntax.Formatter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinkTableTest {
  private static final String FROM = "links from \"links.csv\"";

  @TempDir Path folder;

  private Analysis check(String table, String statements) throws IOException {
    Files.writeString(folder.resolve("links.csv"), table);
    DataFiles.forget(folder.resolve("links.csv"));
    return Fixtures.check(
        folder.resolve("test.jbs"),
        """
        network N {
            station west at 0   station east at 10   user ann at 500
            conflicts within 20
            %s
        }
        select S for N
        timetable T for N
        """
            .formatted(statements));
  }

  private List<String> links(String table, String statements) throws IOException {
    Analysis analysis = check(table, statements);
    assertThat(Fixtures.errors(analysis)).isEmpty();
    Links links = ((ResolvedNetwork) analysis.structures().values().iterator().next()).links();
    return IntStream.range(0, links.names().size())
        .mapToObj(
            link ->
                String.join(
                    " ",
                    links.names().names().get(link),
                    links.senders().name(link),
                    links.receivers().name(link),
                    links.weights().exact(link).toPlainString(),
                    links.demands().exact(link).toPlainString()))
        .toList();
  }

  private List<String> errors(String table, String statements) throws IOException {
    return Fixtures.errors(check(table, statements)).stream()
        .map(found -> found.code() + " " + found.message())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,sender,receiver\nLink 1,west,east\nLink 2,ann,west\n",
        "\uFEFFLINK;FROM;TO;Weight\r\n\r\nLink 1; west ;east;7\r\nLink 2;ann;west;8\r\n",
        "Links from west to east\n\nLink ID\tFrom site\tTo site\nLink 1\twest\teast\nLink 2\tann\twest",
        "rx tx name\neast west \"Link 1\"\nwest ann \"Link 2\"\n"
      })
  void usualTitlesNeedNoColumns(String table) throws IOException {
    assertThat(links(table, FROM)).containsExactly("Link 1 west east 1 1", "Link 2 ann west 1 1");
  }

  @Test
  void namedColumnsReachTheSolvers() throws IOException {
    String table = "Von;Nach;Wert;Last\nwest;east;3;0,5\neast;west;;0,25\nwest;ann;2;\n";
    String statement =
        FROM + " columns (sender = Von, receiver = Nach, weight = Wert, demand = Last)";

    assertThat(links(table, statement))
        .containsExactly("l1 west east 3 0.5", "l2 east west 1 0.25", "l3 west ann 2 1");
    assertThat(Fixtures.solve(check(table, statement)).tasks())
        .extracting(task -> task.outcome().value().orElseThrow().toString())
        .containsExactly("3", "1.75");
  }

  @Test
  void linksWithoutIdsOfTheirOwnAreNumberedOn() throws IOException {
    assertThat(
            links(
                "id,from,to\nx,west,east\nx,east,ann\n",
                "link links: ann -> east " + FROM + " conflict links -- l2"))
        .containsExactly("links ann east 1 1", "l1 west east 1 1", "l2 east ann 1 1");
    assertThat(links("id,from,to\nx,west,east\n", FROM + " " + FROM))
        .containsExactly("x west east 1 1", "l1 west east 1 1");
  }

  @Test
  void aRowWithoutBothEndsIsLeftOutWithAWarning() throws IOException {
    String table = "from,to\nwest,east\nwest,\n";

    assertThat(links(table, FROM)).hasSize(1);
    assertThat(check(table, FROM).diagnostics())
        .extracting(Diagnostic::message)
        .contains("links.csv: 1 row lacks a sender or a receiver and is left out: line 3");
  }

  @Test
  void errorsNameLineAndCause() throws IOException {
    String weighted = FROM + " columns (weight = w)";

    assertThat(errors("from,to\nwest,east\nwest,eastt\nbob,eastt\n", FROM))
        .containsExactly(
            "unknown-name links.csv:3: N has no station or user eastt (nor 1 other name in this table); did you mean east?");
    assertThat(errors("from,to\n\nann,ann\n", FROM))
        .containsExactly("bad-file links.csv:3: the link leads from ann to itself");
    assertThat(errors("from,to,w\nann,west,-2\n", weighted))
        .containsExactly("bad-file links.csv:2: the weight -2 is negative");
    assertThat(errors("from,to,w\nann,west,much\n", weighted))
        .containsExactly("bad-file links.csv:2: 'much' in column w is not a number");
    assertThat(errors("from,to\nann,west\n", weighted))
        .singleElement()
        .asString()
        .contains("no column w");
    assertThat(errors("a,b\nann,west\n", FROM))
        .singleElement()
        .asString()
        .contains("links.csv:1: it needs a header row with sender and receiver");
    assertThat(errors("a,b\nann,west\n", FROM + " columns (sender = a)"))
        .singleElement()
        .asString()
        .contains("no column for the receiver");
    assertThat(errors("from,to\nann,west\n", FROM + " columns (x = a)"))
        .anyMatch(error -> error.startsWith("unknown-column"));
    assertThat(errors("from,to\nann,west\n", FROM + " link l1: ann -> east"))
        .containsExactly("duplicate-name there is another link l1, from line 4");
  }

  @Test
  void formattingGivesTheStatementALine() {
    String text = "network N {\nlinks   from\"l.csv\"columns( sender=a )\n}\n";

    assertThat(TextEdit.apply(text, Formatter.edits(Fixtures.check(text).resource().model())))
        .isEqualTo("network N {\n    links from \"l.csv\" columns (sender = a)\n}\n");
  }
}
