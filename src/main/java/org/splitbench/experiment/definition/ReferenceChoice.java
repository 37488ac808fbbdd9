package org.splitbench.experiment.definition;

import org.jspecify.annotations.Nullable;
import org.splitbench.base.InputException;
import org.splitbench.base.Numbers;
import org.splitbench.solve.Reference;

/** Where a run's reference optimum comes from. It is written as auto, brief, none or the number. */
public record ReferenceChoice(boolean isComputed, boolean isBrief, @Nullable Reference given) {
  public static final ReferenceChoice AUTO = new ReferenceChoice(true, false, null);
  public static final ReferenceChoice BRIEF = new ReferenceChoice(true, true, null);
  public static final ReferenceChoice NONE = new ReferenceChoice(false, false, null);

  public static ReferenceChoice parse(String text) {
    if (Numbers.isNumber(text)) {
      return new ReferenceChoice(false, false, Reference.given(Double.parseDouble(text)));
    }
    if (!text.matches("auto|brief|none")) {
      throw new InputException(
          "the reference must be auto, brief, none or a number, but is '%s'", text);
    }
    return text.equals("auto") ? AUTO : text.equals("brief") ? BRIEF : NONE;
  }

  @Override
  public String toString() {
    return given != null
        ? Numbers.exact(given.value())
        : isBrief ? "brief" : isComputed ? "auto" : "none";
  }
}
