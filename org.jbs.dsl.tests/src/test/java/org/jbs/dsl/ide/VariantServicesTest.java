package org.jbs.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jbs.dsl.Fixtures;
import org.jbs.dsl.TextEdit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Completion, hovers, navigation and formatting for variants, chains, filters and studies. */
class VariantServicesTest extends Editing {
  private static final String ROAD =
      """
      param reach = 120 m
      network Road {
          range reach
          station West at 0
          station Mid at 100
          station East at 200
          user ann at -10
          user cat at 210
      }
      graph Ring is cycle(4)
      cover Sites for Road
      schedule Monday for Road
      """;

  private static final String FAMILY =
      ROAD
          + """
          network Outage extends Road { without { Mid } }
          network Moved extends Road { station Mid at 90   station Spare at 5 }
          network Built extends Moved { only Sites   user eve at 100 }
          graph Cells of Moved within 150 m
          schedule Tuesday for Outage keeping Monday
          schedule Evening for Built { pin eve to Mid }
          colour Channels for Cells
          solution Channels { colour 1 { West East } colour 2 { Mid } colour 3 { Spare } }
          study Reach for Monday { vary reach in 120 m, 150 m   vary using in auto }
          study Growth for Monday { vary with each station of Moved }
          """;

  @Test
  void completesWhatAVariantRestsOn() {
    assertThat(complete(ROAD + "network V |")).containsExactly("extends");
    assertThat(complete(ROAD + "network V extends |")).containsExactly("Road");
    assertThat(complete(ROAD + "graph V extends |")).containsExactly("Ring");
    assertThat(complete(ROAD + "graph V of |")).containsExactly("Road");
    assertThat(complete(ROAD + "graph V of Road |")).contains("within", "nearest");
    assertThat(complete(ROAD + "network V extends Road { | }"))
        .contains("without", "without { … }", "only", "for");
    assertThat(complete(ROAD + "network V extends Road { without { West | } }"))
        .containsExactly("West", "Mid", "East", "ann", "cat");
    assertThat(complete(ROAD + "graph V extends Ring { without { v1 -- | } }"))
        .containsExactly("v1", "v2", "v3", "v4");
    assertThat(complete(ROAD + "network V extends Road { link l: West -> | }")).contains("ann");
    assertThat(complete(ROAD + "network V extends Road { only | }")).containsExactly("Sites");
    assertThat(complete(ROAD + "schedule T for Road k|")).containsExactly("keeping");
    assertThat(complete(ROAD + "schedule T for Road keeping |")).containsExactly("Monday");
  }

  @Test
  void completesPinsAsTheirTaskTakesThem() {
    assertThat(complete(ROAD + "cover C for Road { pin | }"))
        .containsExactly("West", "Mid", "East");
    assertThat(complete(ROAD + "cover C for Road { pin Mid | }")).containsExactly("pin");
    assertThat(complete(ROAD + "schedule C for Road { pin ann | }")).contains("to", "in");
    Document document = open(ROAD + "cover C for Road { pin Mid }");
    assertThat(declaration(document, "Mid")).isEqualTo("station Mid at 100");
    assertThat(renamed(document, "Mid", "Hill")).doesNotContain("Mid");
  }

  @Test
  void completesStudies() {
    String study = ROAD + "study S for Monday {\n vary reach in 1, 2\n ";
    assertThat(complete(ROAD + "study S for |")).containsExactly("Sites", "Monday");
    assertThat(complete(study + "|\n}")).contains("vary", "repeat", "vary without each station");
    assertThat(complete(study + "vary |\n}"))
        .containsExactlyInAnyOrder("reach", "seed", "using", "with", "without");
    assertThat(complete(study + "repeat |\n}")).containsExactly("seed", "reach");
    assertThat(complete(study + "vary using in auto, |\n}"))
        .contains("smallest-disk")
        .doesNotContain("dsatur");
    assertThat(complete(study + "vary without each |\n}"))
        .containsExactly("station", "user", "link");
    assertThat(complete(ROAD + "colour C for Ring\nstudy S for C { vary without each | }"))
        .containsExactly("node", "edge");
    assertThat(
            complete(
                "network More { station X at 5 }\n" + study + "vary with each station of |\n}"))
        .containsExactly("More");
  }

  @Test
  void filtersCompleteExplainAndOpenTheirColumns() throws IOException {
    Path table = Files.writeString(folder.resolve("cells.csv"), "x,y,radio,range\n1,2,LTE,700\n");
    Files.writeString(folder.resolve("city.geojson"), "");
    String start = "param least = 500\nnetwork N { stations from \"cells.csv\" ";
    assertThat(complete(start + "| }")).contains("where", "inside", "columns");
    assertThat(complete(start + "where (| }")).contains("x", "radio", "range");
    assertThat(complete(start + "where (range > 5 and ra| }")).containsExactly("radio", "range");
    assertThat(complete(start + "where (range > le| }")).containsExactly("least");
    assertThat(complete(start + "inside \"ci|\" }")).containsExactly("city.geojson");
    Document document = open(start + "where (range > least) }");
    assertThat(hover(document, "range")).contains("column range", "x, y, radio, range");
    assertThat(document.declaration(document.text().indexOf("range")).orElseThrow().file())
        .isEqualTo(table);
    assertThat(renamed(document, "least", "far")).contains("param far", "range > far");
  }

  @Test
  void everyNewKeywordIsExplained() {
    assertThat(
            List.of(
                "param", "for", "where", "inside", "extends", "without", "only", "of", "nearest",
                "study", "vary", "repeat", "each", "with", "keeping"))
        .allMatch(word -> Vocabulary.help(word).isPresent());
  }

  @Test
  void theTemplatesOfStatementsAreWellFormed() {
    for (String place :
        List.of(
            "network V extends Road { | }",
            "study S for Monday { | }",
            "network V { users from \"a.csv\" | }")) {
      String text = ROAD + place;
      assertThat(open(text.replace("|", "")).complete(text.indexOf('|')))
          .filteredOn(proposal -> proposal.kind() == Completion.Kind.TEMPLATE)
          .isNotEmpty()
          .allMatch(template -> Fixtures.check(text.replace("|", template.plain())).isWellFormed());
    }
  }

  @Test
  void namesLeadToTheirDeclarations() {
    Document document = open(FAMILY);
    assertThat(declaration(document, "Road { station Mid")).isEqualTo("network Road {");
    assertThat(declaration(document, "Mid } }")).isEqualTo("station Mid at 100");
    assertThat(declaration(document, "Sites")).isEqualTo("cover Sites for Road");
    assertThat(declaration(document, "Moved within")).startsWith("network Moved");
    assertThat(declaration(document, "Monday\nschedule Evening"))
        .isEqualTo("schedule Monday for Road");
    assertThat(declaration(document, "eve")).startsWith("network Built");
    assertThat(declaration(document, "reach")).startsWith("param");
    assertThat(declaration(document, "Moved")).startsWith("network Moved");
    assertThat(hover(document, "auto")).contains("Guarantee");
    assertThat(hover(document, "Tuesday")).contains("Rests on Monday");
    assertThat(hover(document, "Mid at 90")).contains("As in Moved; it stems from Road");
    assertThat(document.references(FAMILY.indexOf("Monday"), List.of())).hasSize(4);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Mid", "Spare", "eve", "Road", "Moved", "Sites", "Monday", "reach", "Growth"})
  void renamingReachesEveryUseFromEveryUseWhetherOrNotATaskWaits(String name) {
    Document document = open(FAMILY);
    Pattern word = Pattern.compile("\\b" + name + "\\b");
    for (boolean waits : List.of(true, false)) {
      assertThat(document.waiting().isEmpty()).isNotEqualTo(waits);
      for (MatchResult use : word.matcher(FAMILY).results().toList()) {
        assertThat(
                TextEdit.apply(
                    FAMILY, document.rename(use.start(), "Other", List.of()).get(document.file())))
            .isEqualTo(word.matcher(FAMILY).replaceAll("Other"));
      }
      previews(document);
    }
  }

  @Test
  void aNameThatAVariantHasIsTaken() {
    Document document = open(FAMILY);
    assertThatThrownBy(() -> renamed(document, "West at", "Spare")).hasMessageContaining("taken");
    assertThatThrownBy(() -> renamed(document, "ann at", "eve")).hasMessageContaining("taken");
    assertThatThrownBy(() -> renamed(document, "Spare", "East")).hasMessageContaining("taken");
  }

  @Test
  void renamingReachesVariantsAndParametersInOtherModels() throws IOException {
    Path road = Files.writeString(folder.resolve("road.jbs"), ROAD);
    String text =
        "import \"road.jbs\"\nnetwork V extends Road { without { Mid }   range (2 * reach) }";
    Document document = open(text);
    assertThat(hover(document, "reach")).contains("= 120 m");
    assertThat(complete(text.replace("reach", "re|"))).containsExactly("reach");
    open(text);
    Document base = workspace.analyse(road, ROAD, () -> false);
    for (String name : List.of("Mid", "reach")) {
      Map<Path, List<TextEdit>> edits =
          base.rename(ROAD.indexOf(name), "other", List.of(document.file()));
      assertThat(TextEdit.apply(ROAD, edits.get(road))).isEqualTo(ROAD.replace(name, "other"));
      assertThat(TextEdit.apply(text, edits.get(document.file())))
          .isEqualTo(text.replace(name, "other"));
    }
  }

  @Test
  void onlyMembersTypedOnceInTheTasksOwnStructureGetHints() {
    String text =
        ROAD
            + "network V extends Road { for i in 1 to 2 { user \"u{i}\" at i }   user eve at 205 }\nschedule T for V";
    assertThat(preview(open(text), "T").hints())
        .extracting(Hint::offset)
        .containsExactly(text.indexOf("205") + 3);
  }

  @Test
  void everyNewConstructIsFormatted() {
    String tidy =
        """
        param reach = 2 * (100 m - 1 km / 8)
        network City {
            stations from "cells.csv" where (radio = "LTE" and net not in (1, -2) or not (range >= reach))
                inside lat 48.12 lon 11.53 to lat 48.16 lon 11.61
            users from "people.csv" inside "city.geojson" columns (x = Ost)
            for i in 1 to 8 step 2 { station "m{i}" at (reach * cos(45 * i), -reach) }
            for k in 1, 2 {
                user "u{k}" at (k, 0)
            }
        }
        network Outage extends City { without { m1 m3 }   only Sites   range 300 m }
        graph Cells of City nearest 6
        graph Cut extends Cells {
            without {
                m1 -- m3 m5
                m7 -- m1
            }
        }
        cover Sites for City serving 95 % times 2 { pin m1   pin m3 }
        schedule Tuesday for Outage reachable keeping Monday
        study Reach for Tuesday {
            vary reach from 150 m to 400 m step 50 m
            vary using in auto, smallest-disk
            repeat drop from 1 to 30
        }
        study Growth for Tuesday { vary without each user   vary with each station of City }
        """;
    assertThat(open(tidy).analysis().isWellFormed()).isTrue();
    String loose =
        tidy.replaceAll("(?m)^ +", "").replace(" ", "  ").replace(",", " ,").replace("(", "( ");
    for (String text : List.of(tidy, loose)) {
      assertThat(TextEdit.apply(text, open(text).format())).isEqualTo(tidy);
    }
  }
}
