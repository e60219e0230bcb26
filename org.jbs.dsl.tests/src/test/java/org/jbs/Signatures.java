package org.jbs;

import com.google.common.reflect.ClassPath;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;

/**
 * Writes the public API as lines, each of which is a promise: a compatible release keeps them all,
 * and may add more. Run on the class path of a release, it prints that release's {@code api.txt}.
 */
public final class Signatures {
  private static final Pattern PUBLIC =
      Pattern.compile("org\\.jbs\\.(dsl|solvers(?!.*\\.internal)(\\.\\w+)*)");

  /** Their Javadoc says that clients do not implement them, so they may gain methods. */
  private static final Set<String> CLOSED =
      Set.of("org.jbs.solvers.Problem", "org.jbs.solvers.Result");

  private Signatures() {}

  public static void main(String[] arguments) throws Exception {
    ofProduct().forEach(System.out::println);
  }

  static SortedSet<String> ofProduct() throws IOException, ReflectiveOperationException {
    SortedSet<String> lines = new TreeSet<>();
    for (ClassPath.ClassInfo type :
        ClassPath.from(Signatures.class.getClassLoader()).getAllClasses()) {
      if (PUBLIC.matcher(type.getPackageName()).matches() && isPublic(type.load())) {
        lines.addAll(of(type.load()));
      }
    }
    Method commands =
        Class.forName("org.jbs.cli.Main").getDeclaredMethod("commandLine", String[].class);
    commands.setAccessible(true);
    addFlags((CommandLine) commands.invoke(null, (Object) new String[0]), lines);
    return lines;
  }

  static SortedSet<String> of(Class<?> type) {
    List<String> facts = new ArrayList<>();
    facts.add(
        (type.isInterface() ? "interface" : type.isEnum() ? "enum" : "class")
            + variables(type.getTypeParameters()));
    addSupertypes(type, facts);
    boolean open = !Modifier.isFinal(type.getModifiers()) && !type.isSealed() && !type.isEnum();
    if (open && !CLOSED.contains(type.getName())) {
      facts.add(
          "can be extended by implementing "
              + Stream.of(type.getMethods())
                  .filter(method -> Modifier.isAbstract(method.getModifiers()))
                  .map(Signatures::call)
                  .sorted()
                  .toList());
    }
    Stream.<Member[]>of(
            type.getFields(),
            type.getMethods(),
            type.getDeclaredConstructors(),
            type.getDeclaredFields(),
            type.getDeclaredMethods())
        .flatMap(Stream::of)
        .filter(
            member ->
                !member.isSynthetic()
                    && member.getDeclaringClass().getName().startsWith("org.jbs."))
        .filter(
            member ->
                Modifier.isPublic(member.getModifiers())
                    || Modifier.isProtected(member.getModifiers()))
        .forEach(member -> facts.add(member(member)));
    return facts.stream()
        .map(fact -> type.getName() + ": " + fact.replaceAll("java\\.(lang|util)\\.(?=[A-Z])", ""))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static boolean isPublic(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && (type.getEnclosingClass() == null || isPublic(type.getEnclosingClass()));
  }

  private static void addSupertypes(Class<?> type, List<String> facts) {
    for (Class<?> parent :
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
            .toList()) {
      if (parent != Object.class
          && !parent.getName().matches(".*\\.internal\\..*|java\\.lang\\.constant\\..*")) {
        facts.add("is a " + parent.getName());
      }
      addSupertypes(parent, facts);
    }
  }

  private static String member(Member member) {
    String modifiers =
        Modifier.toString(member.getModifiers() & (Modifier.PROTECTED | Modifier.STATIC));
    String prefix = modifiers.isEmpty() ? "" : modifiers + " ";
    if (member instanceof Field field) {
      return prefix + field.getGenericType().getTypeName() + " " + field.getName();
    }
    Executable executable = (Executable) member;
    String result =
        member instanceof Method method ? method.getGenericReturnType().getTypeName() + " " : "";
    return prefix
        + variables(executable.getTypeParameters())
        + result
        + call(executable)
        + (executable.getExceptionTypes().length == 0
            ? ""
            : " throws " + names(executable.getGenericExceptionTypes()));
  }

  private static String call(Executable executable) {
    return (executable instanceof Constructor<?> ? "new" : executable.getName())
        + "("
        + names(executable.getGenericParameterTypes())
        + (executable.isVarArgs() ? "...)" : ")");
  }

  private static String variables(TypeVariable<?>[] variables) {
    return Stream.of(variables)
        .map(variable -> "<" + variable + " extends " + names(variable.getBounds()) + ">")
        .collect(Collectors.joining());
  }

  private static String names(Type[] types) {
    return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", "));
  }

  private static void addFlags(CommandLine command, Set<String> lines) {
    String name = command.getCommandSpec().qualifiedName();
    lines.add(
        name
            + ": requires "
            + command.getCommandSpec().requiredArgs().stream()
                .map(argument -> argument.paramLabel())
                .toList());
    for (CommandLine.Model.OptionSpec option : command.getCommandSpec().options()) {
      Stream.of(option.names())
          .forEach(flag -> lines.add(name + ": " + flag + " " + option.type().getSimpleName()));
    }
    command.getSubcommands().values().forEach(inner -> addFlags(inner, lines));
  }
}
