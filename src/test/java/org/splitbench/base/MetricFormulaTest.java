package org.splitbench.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MetricFormulaTest {
  private static final Map<String, Double> VALUES =
      Map.of("rel_err", 0.005, "set.k", 4.0, "converged", 0.0, "gone", Double.NaN);

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "rel_err < 0.01; 1; true",
        "rel_err<1e-3; 0; true",
        "rel_err * 2 >= 0.01; 1; true",
        "set.k == 4 and not converged; 1; true",
        "not rel_err < 0.01 or set.k != 4; 0; true",
        "converged or set.k > -1 and (rel_err > 1); 0; true",
        "gone < 1; NaN; true",
        "not gone < 1; NaN; true",
        "gone < 1 or set.k > 1; 1; true",
        "gone < 1 and converged; 0; true",
        "converged; 0; true",
        "-log10(2 * rel_err) + max(set.k, 7); 9; false",
        "(rel_err < 1) * 3; 3; false",
        "1 / converged; NaN; false"
      })
  void valuesAndKinds(String text, double value, boolean condition) {
    MetricFormula formula = new MetricFormula(text);
    assertThat(Double.valueOf(formula.evaluate(VALUES::get))).isEqualTo(Double.valueOf(value));
    assertThat(formula.isCondition("converged"::equals)).isEqualTo(condition);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "rel_err <",
        "rel_err = 1",
        "0 < rel_err < 1",
        "rel_err and converged",
        "nope(rel_err)",
        "2 rel_err"
      })
  void nonsenseIsRefused(String text) {
    assertThatThrownBy(() -> new MetricFormula(text).isCondition("converged"::equals))
        .isInstanceOf(InputException.class);
  }

  /** The values are those of Newcombe (1998), Table II. */
  @ParameterizedTest
  @CsvSource({
    "81,263,0.2553,0.3662",
    "15,148,0.0624,0.1605",
    "0,20,0,0.1611",
    "1,29,0.0061,0.1718"
  })
  void wilsonsInterval(int met, int runs, double from, double to) {
    assertThat(new Rate(met, runs).from()).isCloseTo(from, within(6e-5));
    assertThat(new Rate(met, runs).to()).isCloseTo(to, within(6e-5));
  }
}
