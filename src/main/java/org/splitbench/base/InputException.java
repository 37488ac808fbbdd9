package org.splitbench.base;

import com.google.errorprone.annotations.FormatMethod;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Input that the user can correct. The command line prints the message alone and exits with 2. */
@Api
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  @FormatMethod
  public InputException(String format, @Nullable Object... values) {
    super(String.format(Locale.ROOT, format, values));
  }

  /** Runs the work, and puts the place, such as a file and line, in front of any complaint. */
  @Internal
  public static <T> T at(String place, Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException e) {
      throw place.isEmpty() ? e : new InputException("%s: %s", place, e.getMessage());
    }
  }
}
