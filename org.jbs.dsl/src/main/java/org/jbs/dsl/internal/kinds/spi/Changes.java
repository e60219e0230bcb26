package org.jbs.dsl.internal.kinds.spi;

import com.google.common.collect.ImmutableMap;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jbs.dsl.internal.kinds.forms.AnswerTable;
import org.jbs.dsl.internal.kinds.forms.Plan;
import org.jbs.solvers.internal.Words;

/**
 * How an answer differs from a plan.
 *
 * @param noun what a member is called
 * @param changed the members of both whose spots differ; only these count as changes
 * @param added the members that the plan does not know and that have a spot now
 * @param gone the members that had a spot and are no longer there
 */
public record Changes(String noun, List<Change> changed, List<Change> added, List<Change> gone) {
  /** A member with its spots in words. */
  public record Change(String member, String before, String after) {}

  public static <A> Changes between(Plan before, A answer, Mender<A> mender) {
    Plan after = mender.plan(answer);
    Function<String, Change> change =
        member ->
            new Change(
                member,
                words(before.spotsOf(member), mender),
                words(after.spotsOf(member), mender));
    return new Changes(
        mender.members().noun(),
        after.spots().keySet().stream()
            .filter(
                member ->
                    before.spots().containsKey(member)
                        && !before.spotsOf(member).equals(after.spotsOf(member)))
            .map(change)
            .toList(),
        onlyIn(after, before).map(change).toList(),
        onlyIn(before, after).map(change).toList());
  }

  private static Stream<String> onlyIn(Plan plan, Plan other) {
    return plan.spots().keySet().stream()
        .filter(member -> !other.spots().containsKey(member) && !plan.spotsOf(member).isEmpty());
  }

  private static String words(List<Plan.Spot> spots, Mender<?> mender) {
    return spots.isEmpty()
        ? "none"
        : spots.stream().map(mender::describe).collect(Collectors.joining(", "));
  }

  public int count() {
    return changed.size();
  }

  /** Returns the names of the changed and the new members. */
  public Set<String> marked() {
    return Stream.concat(changed.stream(), added.stream())
        .map(Change::member)
        .collect(Collectors.toSet());
  }

  /** Returns a line such as "Changed: ann and bob" for each list that is not empty. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    lists()
        .forEach(
            (name, list) -> {
              if (!list.isEmpty()) {
                String title = Character.toUpperCase(name.charAt(0)) + name.substring(1);
                lines.add(title + ": " + Words.list(list.stream().map(Change::member).toList()));
              }
            });
    return lines;
  }

  /** Returns a table for each list that is not empty. */
  public List<AnswerTable> tables() {
    return lists().entrySet().stream()
        .filter(list -> !list.getValue().isEmpty())
        .map(
            list ->
                new AnswerTable(
                    list.getKey(),
                    List.of(noun, "before", "after"),
                    list.getValue().stream()
                        .map(row -> List.<Object>of(row.member, row.before, row.after))
                        .toList()))
        .toList();
  }

  /** Writes the count and the three lists as members of a JSON object. */
  public void json(JsonWriter json) throws IOException {
    json.name("changes").value(count());
    for (Map.Entry<String, List<Change>> list : lists().entrySet()) {
      json.name(list.getKey()).beginArray();
      for (Change change : list.getValue()) {
        json.beginObject().name("member").value(change.member);
        json.name("before").value(change.before).name("after").value(change.after).endObject();
      }
      json.endArray();
    }
  }

  private Map<String, List<Change>> lists() {
    return ImmutableMap.of("changed", changed, "new", added, "gone", gone);
  }
}
