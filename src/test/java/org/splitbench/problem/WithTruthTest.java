package org.splitbench.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.splitbench.model.Instance;

class WithTruthTest {
  /** One that was left out would silently have its default once a truth is given. */
  @Test
  void everyMethodOfAnInstanceIsPassedOn() {
    assertThat(Stream.of(WithTruth.class.getDeclaredMethods()).map(Method::getName))
        .containsAll(
            Stream.of(Instance.class.getMethods())
                .filter(method -> !Modifier.isStatic(method.getModifiers()))
                .map(Method::getName)
                .toList());
  }
}
