package org.splitbench.experiment.plugin;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.splitbench.base.InputException;
import org.splitbench.base.Scratch;
import org.splitbench.data.Bytes;
import org.splitbench.data.Source;
import org.splitbench.data.Text;
import org.splitbench.experiment.definition.BuiltInExperiments;
import org.splitbench.experiment.definition.FileRef;
import org.splitbench.experiment.definition.JarClassPath;
import org.splitbench.experiment.definition.Parcel;
import org.splitbench.experiment.foreign.ScriptMethod;
import org.splitbench.method.Method;
import org.splitbench.problem.Problem;

/**
 * The method in a script, the problem in a YAML file, or the methods and problems in a Java source
 * file or jar: its public classes of those types.
 */
public record Plugin(FileRef file, List<Method> methods, List<Problem> problems) {
  private static final Map<String, Plugin> LOADED = new ConcurrentHashMap<>();

  /** Compiled once for each content. A problem file comes with the script that it names. */
  public static Plugin of(Path path) {
    Plugin plain = withoutScripts(path);
    return new Plugin(
        plain.file,
        plain.methods,
        plain.problems.stream()
            .map(
                one ->
                    Scripting.apply(one, Scripting.scripts(one, plain.file, null), FileRef::source))
            .toList());
  }

  /** A problem file is only a {@link Draft} here, as in the next. */
  static Plugin withoutScripts(Path path) {
    if (!path.toString().matches(".*\\.(java|jar)")
        && !isProblemFile(path.toString())
        && !ScriptMethod.isScript(path.toString())) {
      throw new InputException("%s: a plug-in is a .py, .m, .yaml or .java file, or a .jar", path);
    }
    return BuiltInExperiments.problemFile(path)
        .map(file -> of(file, FileRef::source))
        .orElseGet(() -> of(FileRef.ofCode(path), file -> new Source(path, "")));
  }

  private static boolean isProblemFile(String name) {
    return name.matches("(?i).*\\.ya?ml");
  }

  /** From the bytes that were hashed, whatever has become of the file since they were loaded. */
  public static Plugin of(FileRef file, Function<FileRef, Source> locator) {
    // The place of a script or a problem file is in its name and in its messages.
    String key =
        file.identity()
            + (ScriptMethod.isScript(file.location()) || isProblemFile(file.location())
                ? file.location()
                : "");
    Plugin known = LOADED.computeIfAbsent(key, hash -> load(file, locator.apply(file)));
    return new Plugin(file, known.methods, known.problems);
  }

  private static Plugin load(FileRef file, Source source) {
    Path path = source.path();
    try {
      if (ScriptMethod.isScript(file.location())) {
        return new Plugin(file, List.of(ScriptMethod.load(file, source)), List.of());
      }
      Parcel parcel = Parcel.of(file, source);
      if (isProblemFile(file.location())) {
        String text = InputException.at(file.location(), () -> Text.decode(parcel.content()));
        return new Plugin(file, List.of(), List.of(ProblemFile.parse(file.location(), text)));
      }
      boolean isSource = path.toString().endsWith(".java");
      Map<String, byte[]> compiled =
          isSource
              ? SourceCompiler.compile(
                  path, InputException.at(path.toString(), () -> Text.decode(parcel.content())))
              : Map.of();
      List<Path> jars = isSource ? List.of() : classPath(file, parcel, path);
      Set<String> names = new TreeSet<>(isSource ? compiled.keySet() : classesOf(jars.get(0)));
      // It stays open for the life of the process, since classes load when they are first used.
      PluginLoader loader = new PluginLoader(jars, compiled, names);
      List<Object> parts = new ArrayList<>();
      for (String name : names) {
        instantiate(loader, name, parts);
      }
      if (parts.isEmpty()) {
        throw new InputException(
            "%s has no public class that implements Method or Problem and has a public constructor"
                + " without arguments",
            path);
      }
      return new Plugin(file, only(Method.class, parts), only(Problem.class, parts));
    } catch (IOException e) {
      throw Bytes.unreadable(path, e);
    } catch (ReflectiveOperationException | Error e) {
      throw new InputException(
          "%s cannot be loaded: %s",
          path, e instanceof InvocationTargetException ? e.getCause() : e);
    }
  }

  /** Private copies of the jars, so that a build that replaces one cannot reach a run. */
  private static List<Path> classPath(FileRef file, Parcel parcel, Path original)
      throws IOException {
    Path folder = Scratch.folder("plugin");
    Path jar = parcel.unpack(folder);
    List<Path> all = new ArrayList<>(List.of(jar));
    all.addAll(file.besideAt(new Source(jar, "")).values());
    JarClassPath.of(original).stream().filter(Files::isDirectory).forEach(all::add);
    return all;
  }

  private static List<String> classesOf(Path jar) throws IOException {
    try (JarFile file = new JarFile(jar.toFile())) {
      return file.stream()
          .map(JarEntry::getName)
          .filter(name -> name.endsWith(".class") && !name.contains("-"))
          .map(name -> name.substring(0, name.length() - ".class".length()).replace('/', '.'))
          .toList();
    }
  }

  private static void instantiate(ClassLoader loader, String name, List<Object> parts)
      throws ReflectiveOperationException {
    Class<?> type;
    try {
      type = Class.forName(name, false, loader);
    } catch (NoClassDefFoundError e) {
      // A jar may bundle libraries whose optional parts are absent.
      return;
    }
    boolean offered =
        !isOurs(type)
            && Modifier.isPublic(type.getModifiers())
            && !Modifier.isAbstract(type.getModifiers())
            && (Method.class.isAssignableFrom(type) || Problem.class.isAssignableFrom(type));
    if (offered
        && Arrays.stream(type.getConstructors())
            .anyMatch(constructor -> constructor.getParameterCount() == 0)) {
      parts.add(type.getConstructor().newInstance());
    }
  }

  /** A jar may bundle splitbench itself. */
  private static boolean isOurs(Class<?> type) {
    return Objects.equals(type.getProtectionDomain(), Method.class.getProtectionDomain());
  }

  private static <T> List<T> only(Class<T> type, List<Object> parts) {
    return parts.stream().filter(type::isInstance).map(type::cast).toList();
  }
}
