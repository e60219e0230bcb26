package org.jbs.solvers.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Modifier;
import java.util.List;
import org.jbs.solvers.Problem;
import org.junit.jupiter.api.Test;
import org.junit.platform.commons.support.ReflectionSupport;

class EveryKindTest {
  @Test
  void everyProblemHasAContract() {
    List<String> covered =
        concrete(ProblemContract.class).stream()
            .filter(type -> type.getName().endsWith("Test"))
            .map(type -> (ProblemContract<?, ?>) ReflectionSupport.newInstance(type))
            .map(contract -> contract.problem.getClass().getName())
            .toList();
    assertThat(
            concrete(Problem.class).stream().filter(EveryKindTest::isProduct).map(Class::getName))
        .isNotEmpty()
        .isSubsetOf(covered);
  }

  private static boolean isProduct(Class<?> type) {
    return type.getProtectionDomain()
        .getCodeSource()
        .equals(Problem.class.getProtectionDomain().getCodeSource());
  }

  private static List<Class<?>> concrete(Class<?> parent) {
    return ReflectionSupport.findAllClassesInPackage(
        "org.jbs.solvers",
        type -> parent.isAssignableFrom(type) && !Modifier.isAbstract(type.getModifiers()),
        name -> true);
  }
}
