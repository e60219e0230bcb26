package org.jbs.dsl.internal.kinds.insert;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.jbs.dsl.internal.ast.AnswerPart;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.CodesPart;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.kinds.AnswerTable;
import org.jbs.dsl.internal.kinds.Question;
import org.jbs.dsl.internal.kinds.SolutionText;
import org.jbs.dsl.internal.picture.Marks;
import org.jbs.dsl.internal.picture.Panel;
import org.jbs.dsl.internal.picture.Scene;
import org.jbs.dsl.internal.structures.Members;
import org.jbs.dsl.internal.structures.codetree.CodeWords;
import org.jbs.dsl.internal.structures.codetree.TreeDrawing;
import org.jbs.dsl.internal.structures.codetree.TreeNumbers;
import org.jbs.solvers.codetree.Code;
import org.jbs.solvers.codetree.InsertionInstance;
import org.jbs.solvers.codetree.Reassignment;
import org.jbs.solvers.internal.Words;

/**
 * The forms of a reassignment: {@code codes { Video level 2 at 0 }} lists the new code and those
 * that move.
 */
record InsertQuestion(@Override InsertionInstance instance, Members codes)
    implements Question<InsertionInstance, Reassignment> {
  @Override
  public List<EClass> parts() {
    return List.of(AstPackage.Literals.CODES_PART);
  }

  @Override
  public Reassignment read(List<AnswerPart> parts, Reading reading) {
    return new Reassignment(
        new TreeNumbers(instance.tree().height(), reading)
            .placements(
                parts.stream()
                    .flatMap(part -> ((CodesPart) part).getPlacements().stream())
                    .toList(),
                instance.name()::equals,
                codes));
  }

  @Override
  public void write(Reassignment answer, SolutionText text) {
    text.entries("codes", CodeWords.entries(answer.placed()));
  }

  @Override
  public void json(Reassignment answer, JsonWriter json) throws IOException {
    CodeWords.json(instance.codesAfter(answer), json.name("codes"));
  }

  @Override
  public AnswerTable table(Reassignment answer) {
    int height = instance.tree().height();
    Map<String, Code> left = left(answer);
    return new AnswerTable(
        List.of("code", "level", "from", "to", "UMTS name"),
        answer.placed().stream()
            .map(
                code ->
                    List.<Object>of(
                        code.name(),
                        code.level(),
                        Optional.ofNullable(left.get(code.name()))
                            .<Object>map(Code::at)
                            .orElse(code.name().equals(instance.name()) ? "new" : "stays"),
                        code.at(),
                        CodeWords.umtsName(code, height)))
            .toList());
  }

  @Override
  public Scene picture(Reassignment answer, Marks marks) {
    TreeDrawing drawing = new TreeDrawing(instance.tree().height(), marks);
    Map<String, Code> left = left(answer);
    List<Code> placed =
        answer.placed().stream()
            .filter(code -> left.containsKey(code.name()) || code.name().equals(instance.name()))
            .toList();
    Panel before =
        drawing.panel("Before", drawing.draw(instance.tree().codes(), List.of(), List.of()));
    Panel after =
        drawing.panel(
            "After " + Words.count(left.size(), "move"),
            drawing.draw(instance.codesAfter(answer), placed, List.copyOf(left.values())));
    return drawing.scene(List.of(before, after), List.of(), "");
  }

  @Override
  public Map<Members, IntFunction<String>> hints(Reassignment answer) {
    Map<String, Code> left = left(answer);
    Map<String, String> moves =
        answer.placed().stream()
            .filter(code -> left.containsKey(code.name()))
            .collect(
                Collectors.toMap(
                    Code::name, code -> "moves to " + code.at(), (first, second) -> first));
    return Map.of(codes, member -> moves.getOrDefault(codes.names().get(member), ""));
  }

  /** Returns the codes that move, at the places they leave. */
  private Map<String, Code> left(Reassignment answer) {
    Set<Code> after = new HashSet<>(instance.codesAfter(answer));
    Map<String, Code> left = new LinkedHashMap<>();
    instance.tree().codes().stream()
        .filter(code -> !after.contains(code))
        .forEach(code -> left.put(code.name(), code));
    return left;
  }
}
