package org.splitbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.splitbench.base.Faults;
import org.splitbench.base.ForeignException;
import org.splitbench.base.InputException;
import org.splitbench.base.Names;
import org.splitbench.base.PlatformException;
import org.splitbench.base.Scratch;
import org.splitbench.experiment.definition.RunningCode;
import org.splitbench.experiment.foreign.ScriptMethod;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

/** The entry point, and the one place that turns errors into messages and exit statuses. */
@Command(
    name = "splitbench",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    description = "Runs and compares ADMM splitting methods, and replicates their papers.",
    sortOptions = false,
    usageHelpWidth = 100,
    footer = "%nExit status: 0 done; 2 bad input; 3 solve found no solution; 1 anything else.")
public final class Main {
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int NOT_SOLVED = 3;

  private static final List<Class<?>> COMMANDS =
      List.of(
          SolveCommand.class,
          RunCommand.class,
          ReplicateCommand.class,
          SweepCommand.class,
          TuneCommand.class,
          SensitivityCommand.class,
          StressCommand.class,
          ReportCommand.class,
          VerifyCommand.class,
          BundleCommand.class,
          ListCommand.class,
          DatasetsCommand.class,
          InspectCommand.class,
          CheckCommand.class,
          CompletionCommand.class);

  private Main() {}

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"splitbench " + RunningCode.version()};
    }
  }

  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    System.setProperty("java.awt.headless", "true");
    JvmSettings.warnings(System.getProperties(), List.of(args))
        .forEach(warning -> System.err.println("warning: " + warning));
    if (isSolve(args)) {
      Preload.early(Stream.of(args).anyMatch(word -> word.startsWith("--plugin")));
    }
    Scratch.clearAbandoned();
    System.exit(
        run(
            new PrintWriter(new OutputStreamWriter(System.out, UTF_8), true),
            new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true),
            args));
  }

  /** Runs one command, and returns its exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    CommandLine commands = new CommandLine(new Main());
    // Reading the options of every command takes a quarter of a second.
    (isSolve(args) ? List.of(SolveCommand.class) : COMMANDS).forEach(commands::addSubcommand);
    commands
        .setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true);
    commands.setParameterExceptionHandler((e, given) -> misuse(e, err));
    commands.setExecutionExceptionHandler((e, line, parsed) -> failure(e, err));
    try {
      return commands.execute(args.length == 0 ? new String[] {"--help"} : args);
    } catch (Error e) {
      return failure(e, err);
    } finally {
      ScriptMethod.endIdle();
      out.flush();
      err.flush();
    }
  }

  private static boolean isSolve(String[] args) {
    return args.length > 0 && args[0].equals("solve");
  }

  private static int misuse(CommandLine.ParameterException e, PrintWriter err) {
    CommandSpec command = e.getCommandLine().getCommandSpec();
    String message = e.getMessage();
    if (e instanceof CommandLine.UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      String word = unmatched.getUnmatched().get(0);
      List<String> options = command.options().stream().map(o -> o.longestName()).toList();
      if (word.startsWith("-")) {
        message = Names.unknown("option", word, options).getMessage();
      } else if (!command.subcommands().isEmpty()) {
        message = Names.unknown("command", word, command.subcommands().keySet()).getMessage();
      }
    }
    err.println("error: " + message + "; see '" + command.qualifiedName() + " --help'");
    return BAD_INPUT;
  }

  private static int failure(Throwable thrown, PrintWriter err) {
    if (System.getenv("SPLITBENCH_DEBUG") != null) {
      thrown.printStackTrace(err);
    }
    Throwable e =
        thrown instanceof UncheckedIOException ? requireNonNull(thrown.getCause()) : thrown;
    if (e instanceof InputException) {
      err.println("error: " + e.getMessage());
      return BAD_INPUT;
    } else if (e instanceof ForeignException foreign) {
      err.println("error: " + e.getMessage());
      return foreign.kind() == ForeignException.Kind.REFUSAL ? BAD_INPUT : FAILED;
    } else if (e instanceof PlatformException) {
      err.println("error: " + e.getMessage());
    } else if (e instanceof AccessDeniedException) {
      err.println("error: " + e.getMessage() + ": permission denied");
    } else if (e instanceof IOException) {
      err.println(
          "error: "
              + e.getMessage()
              + (e instanceof NoSuchFileException ? ": no such file or folder" : "")
              + "; what had finished is kept, and the same command carries on from there");
    } else if (e instanceof OutOfMemoryError) {
      err.println(
          "error: out of memory ("
              + e.getMessage()
              + "); SPLITBENCH_JAVA_OPTS=-Xmx8g raises the heap's limit");
    } else {
      err.println("error: " + Faults.explain(e) + " (SPLITBENCH_DEBUG=1 shows the stack)");
    }
    return FAILED;
  }
}
