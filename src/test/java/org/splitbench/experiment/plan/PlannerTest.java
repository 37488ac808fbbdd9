package org.splitbench.experiment.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.splitbench.base.InputException;
import org.splitbench.experiment.definition.BuiltInExperiments;
import org.splitbench.experiment.definition.Experiment;
import org.splitbench.experiment.definition.Scale;
import org.splitbench.experiment.plugin.Registry;
import org.splitbench.experiment.yaml.Grid;

class PlannerTest {
  private static Plan plan(String text) {
    return new Planner(new Registry())
        .plan(new Experiment("e", "e.yaml", Path.of(""), "", text.replace("~", "\n")), Scale.QUICK);
  }

  @ParameterizedTest
  @EnumSource(Scale.class)
  void everyBuiltInExperimentPlansAndRunsSomething(Scale scale) {
    List<Experiment> all = BuiltInExperiments.select(BuiltInExperiments.names(), scale);
    assertThat(all)
        .hasSize(
            (int)
                FileUtils.listFiles(new File("experiments"), new String[] {"yaml"}, true).stream()
                    .filter(file -> !file.getParentFile().getName().equals("problems"))
                    .count())
        // It has no stand-in, so CollectionTest plans it.
        .filteredOn(experiment -> !experiment.name().startsWith("maros"))
        .allSatisfy(
            experiment ->
                assertThat(new Planner(new Registry()).plan(experiment, scale).runs())
                    .isNotEmpty());
  }

  @Test
  void theFullScaleSkipsNothingAndHasTenInstancesOfEveryGeneratedRow() {
    for (Experiment experiment :
        BuiltInExperiments.select(
            List.of("tu2020", "bnouhachem2022", "bai2026/table-3"), Scale.FULL)) {
      Plan plan = new Planner(new Registry()).plan(experiment, Scale.FULL);
      assertThat(plan.outline().cells()).allMatch(cell -> cell.notCompared().isEmpty());
      assertThat(plan.runs().stream().map(run -> run.spec().instance().seed()).distinct())
          .hasSize(experiment.name().equals("tu2020-figure-1") ? 1 : 10);
    }
  }

  @Test
  void laterLayersWinAndAGridSkipsMethodsThatLackItsParameter() {
    Plan plan =
        plan(
            "problem: lasso~set: {m: 5, n: 6}~methods: [admm, bprsm]~params: {beta: 1e-3}~grid:"
                + " {alpha: \"0.1:0.1:0.3\"}~cases:~- {name: a, set: {m: 7}, quick: {for: {admm:"
                + " {beta: 2}}}}");
    assertThat(plan.runs())
        .extracting(run -> run.spec().params().toString())
        .containsExactly(
            "{beta=2}",
            "{alpha=0.1, beta=1e-3}",
            "{alpha=0.2, beta=1e-3}",
            "{alpha=0.3, beta=1e-3}");
    assertThat(plan.runs().get(0).spec().instance().set()).isEqualTo(Map.of("m", "7", "n", "6"));
    assertThat(Grid.parse("log:1e-2:10:4")).containsExactly("0.01", "0.1", "1", "10");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "problem: lasso~methods: [admm]~seed: 3|line 3: unknown key 'seed'; the nearest is 'seeds'",
        "problem: lasso~methods:~- method: admm~  params:~    bta: 1|line 5: unknown parameter of"
            + " admm 'bta'; the nearest is 'beta'",
        "problem: lasso~problem: rpca|line 2: the key 'problem' occurs twice",
        "problem: lasso~methods: [admm|line 2",
        "problem: lasso|the key 'methods' is missing",
        "problem: lasso~methods: [admm, admm]|two methods have the label",
        "format: 2~problem: lasso|up to format 1",
        "problem: lasso~methods: [admm]~for: {adm: {beta: 1}}|the nearest is 'admm'",
        "problem: lasso~methods: [admm]~claims: [{metric: iterations, published: {lasso: {admm:"
            + " 3}}}]|the key 'rule' is missing",
        "problem: rpca~methods: [admm]~data: {C: \"dataset:yale-b/yaleB01\"}|datasets fetch",
        "a: &a [*a]|no finished anchor"
      })
  void namesTheLineOfAMistake(String text, String message) {
    assertThatThrownBy(() -> plan(text))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("e.yaml: line ")
        .hasMessageContaining(message);
  }

  @Test
  void statesItsLimits() {
    assertThatThrownBy(() -> plan("[".repeat(50_000)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("limit of 20 levels");
    String laughs =
        "a0: &a0 x~"
            + IntStream.range(1, 12)
                .mapToObj(
                    i -> "a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ",").repeat(9) + "]~")
                .collect(Collectors.joining());
    assertThatThrownBy(() -> plan(laughs)).hasMessageContaining("limit of 100000 values");
  }
}
