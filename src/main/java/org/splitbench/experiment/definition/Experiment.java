package org.splitbench.experiment.definition;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import org.splitbench.base.Names;
import org.splitbench.data.Text;

/**
 * An experiment file as read.
 *
 * @param name names its folder of results
 * @param base the folder that its relative paths start from
 * @param command what a user types to run it, without the output folder
 */
public record Experiment(
    String name, String file, Path base, Invocation.Verb verb, String command, String text) {
  /** One for the command run. */
  public Experiment(String name, String file, Path base, String command, String text) {
    this(name, file, base, Invocation.Verb.RUN, command, text);
  }

  public static Experiment read(Path file) {
    String name = String.valueOf(file.getFileName()).replaceFirst("(?i)\\.ya?ml$", "");
    return new Experiment(
        Names.slug(name),
        file.toString(),
        requireNonNull(file.toAbsolutePath().getParent()),
        "run " + quoted(file.toString()),
        Text.read(file));
  }

  public Experiment typedWith(String moreOptions) {
    return typedAs(verb, command + moreOptions);
  }

  public Experiment typedAs(Invocation.Verb other, String line) {
    return new Experiment(name, file, base, other, line, text);
  }

  /** As a shell needs it. */
  public static String quoted(String word) {
    return word.matches("[\\w./=:,+@-][\\w./=:,+@#-]*")
        ? word
        : "'" + word.replace("'", "'\\''") + "'";
  }
}
