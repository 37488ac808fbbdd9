package org.splitbench.method;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Field;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splitbench.Fixtures;
import org.splitbench.base.Api;
import org.splitbench.base.InputException;
import org.splitbench.base.Internal;
import org.splitbench.base.Parameter;
import org.splitbench.experiment.definition.RunningCode;
import org.splitbench.experiment.plugin.Methods;
import org.splitbench.experiment.plugin.Plugin;
import org.splitbench.model.Instance;
import org.splitbench.problem.Problem;
import org.splitbench.problem.Problems;
import org.splitbench.solve.Driver;
import org.splitbench.solve.Outcome;
import org.splitbench.solve.Stop;

/** A built-in method or problem has nothing that a plug-in cannot have. */
class OneDoorTest {
  private static final Path SOURCES = Path.of("src/main/java/org/splitbench/method");
  private static final List<String> PACKAGES = List.of("family", "baseline", "step", "theory");
  private static final String OWN = "org\\.splitbench\\.method\\.(family|baseline|step|theory)";

  private static final Path PROBLEMS = Path.of("src/main/java/org/splitbench/problem");

  /** What that package holds beside the problems and the offered types. */
  private static final List<String> HARNESS =
      List.of(
          "Problems",
          "Posed",
          "HeldOut",
          "Qualities",
          "Drawn",
          "WithTruth",
          "LassoForm",
          "GraphicalLasso",
          "package-info");

  private static final JavaClasses CODE =
      new ClassFileImporter().importPath(RunningCode.location(Method.class));

  @TempDir Path folder;

  @Test
  void theMethodsAndTheirHelpersUseOnlyWhatIsOffered() {
    assertOnlyOfferedIsUsed(
        type -> type.getPackageName().matches(OWN) && !type.getSimpleName().equals("package-info"),
        40);
  }

  @Test
  void theProblemsAndTheirHelpersUseOnlyWhatIsOffered() {
    assertOnlyOfferedIsUsed(OneDoorTest::belongsToAProblem, 20);
  }

  private static boolean belongsToAProblem(JavaClass type) {
    return type.getEnclosingClass()
        .map(OneDoorTest::belongsToAProblem)
        .orElseGet(
            () ->
                type.getPackageName().equals("org.splitbench.problem")
                    && !type.isAnnotatedWith(Api.class)
                    && !HARNESS.contains(type.getSimpleName()));
  }

  private static boolean isOffered(JavaClass type) {
    return type.isAnnotatedWith(Api.class)
        || (type.getModifiers().contains(JavaModifier.PUBLIC)
            && !type.isAnnotatedWith(Internal.class)
            && type.getEnclosingClass().filter(OneDoorTest::isOffered).isPresent());
  }

  private static void assertOnlyOfferedIsUsed(Predicate<JavaClass> isOwn, int atLeast) {
    List<String> hidden = new ArrayList<>();
    List<JavaClass> types = CODE.stream().filter(isOwn).toList();
    assertThat(types).hasSizeGreaterThan(atLeast);
    for (JavaClass type : types) {
      for (Dependency use : type.getDirectDependenciesFromSelf()) {
        JavaClass target = use.getTargetClass().getBaseComponentType();
        if (target.getName().startsWith("org.splitbench")
            && !isOwn.test(target)
            && !isOffered(target)) {
          hidden.add(use.getDescription());
        }
      }
      type.getAccessesFromSelf().stream()
          .filter(use -> use.getTarget().isAnnotatedWith(Internal.class))
          .forEach(use -> hidden.add(use.getDescription()));
      Stream.concat(type.getAllRawInterfaces().stream(), type.getAllRawSuperclasses().stream())
          .flatMap(parent -> parent.getMethods().stream())
          .filter(
              above ->
                  above.isAnnotatedWith(Internal.class)
                      && type.getMethods().stream()
                          .anyMatch(
                              own ->
                                  own.getName().equals(above.getName())
                                      && own.getRawParameterTypes()
                                          .equals(above.getRawParameterTypes())))
          .forEach(above -> hidden.add(type.getName() + " overrides " + above.getFullName()));
    }
    assertThat(hidden).isEmpty();
  }

  private List<String> compilerOptions() {
    return new ArrayList<>(
        List.of(
            "-proc:none",
            "-cp",
            System.getProperty("java.class.path"),
            "-d",
            folder.resolve("classes").toString()));
  }

  /** All their sources, moved to a package of a user's, compiled and packed. */
  private Path jarOfCopies() throws IOException {
    List<String> arguments = compilerOptions();
    for (String name : PACKAGES) {
      try (Stream<Path> files = Files.list(SOURCES.resolve(name))) {
        for (Path file : files.filter(file -> !file.endsWith("package-info.java")).toList()) {
          String text = Files.readString(file).replaceAll(OWN, "mine");
          arguments.add(Files.writeString(folder.resolve(file.getFileName()), text).toString());
        }
      }
    }
    Path jar = folder.resolve("mine.jar");
    assertThat(tool("javac", arguments)).isZero();
    assertThat(
            tool(
                "jar",
                List.of("cf", jar.toString(), "-C", folder.resolve("classes").toString(), ".")))
        .isZero();
    return jar;
  }

  private static int tool(String name, List<String> arguments) {
    return ToolProvider.findFirst(name)
        .orElseThrow()
        .run(System.out, System.err, arguments.toArray(String[]::new));
  }

  /** The trace to the last bit with the theorem's verdict, or the refusal. */
  private static String run(Instance instance, Method method, Map<String, String> params) {
    try (Outcome run = new Driver(instance, method, params, Stop.after(30)).run()) {
      return run.trace().digest() + run.theory().describe();
    } catch (InputException e) {
      return e.getMessage();
    }
  }

  @Test
  void aCopyGivesTheSameBitsAsAPlugIn() throws IOException {
    List<Method> copies = Plugin.of(jarOfCopies()).methods();
    assertThat(copies)
        .allMatch(copy -> copy.getClass().getPackageName().equals("mine"))
        .map(Method::name)
        .containsAll(Methods.FAMILIES.stream().map(Method::name).toList());
    for (String problem :
        List.of(
            "lasso m=20 n=50",
            "l1-l2 m=20 n=50 s=4",
            "fused-lasso samples=80",
            "rpca height=6 width=5 lights=8",
            "tv-deblur size=12",
            "linear-equations p=20",
            "quartic-regression m=12",
            "coupled-regression m=12")) {
      String[] words = problem.split(" ", 2);
      Instance instance = Fixtures.generated(words[0], words[1]);
      for (Method copy : copies) {
        String first =
            copy.parameters().stream()
                .filter(p -> p.name().matches("beta|sigma"))
                .map(Parameter::name)
                .findFirst()
                .orElse("anderson");
        for (Map<String, String> params : List.of(Map.<String, String>of(), Map.of(first, "2"))) {
          assertThat(run(instance, copy, params))
              .as("%s on %s, %s", copy.name(), problem, params)
              .isEqualTo(run(instance, Methods.named(copy.name()), params));
        }
      }
    }
  }

  /** In another package, they cannot reach what is private to this one either. */
  @Test
  void aCopyOfTheProblemsGivesTheSameBits() throws Exception {
    Path classes = Files.createDirectory(folder.resolve("classes"));
    List<String> arguments = compilerOptions();
    for (JavaClass type : CODE) {
      if (type.isTopLevelClass() && belongsToAProblem(type)) {
        String file = type.getSimpleName() + ".java";
        String text =
            Files.readString(PROBLEMS.resolve(file))
                .replaceFirst("package (.*);", "package mine; import $1.*;");
        arguments.add(Files.writeString(folder.resolve(file), text).toString());
      }
    }
    assertThat(tool("javac", arguments)).isZero();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
      for (Problem original : Problems.ALL) {
        String owner = original.getClass().getEnclosingClass().getSimpleName();
        Field field = loader.loadClass("mine." + owner).getDeclaredField("PROBLEM");
        field.setAccessible(true);
        Map<String, String> small = original.settingsForChecks();
        assertThat(
                run(
                    Problems.generated((Problem) field.get(null), small),
                    Methods.named("admm"),
                    Map.of()))
            .as(original.name())
            .matches("(?s)[0-9a-f]{16}.*")
            .isEqualTo(run(Problems.generated(original, small), Methods.named("admm"), Map.of()));
      }
    }
  }

  @Test
  void aChangedCopyRunsThoughItKeepsItsPackageAndName() throws IOException {
    String changed =
        Files.readString(SOURCES.resolve("family/Bprsm.java"))
            .replace("updateMultiplier(gamma * beta)", "updateMultiplier(gamma / 2 * beta)");
    Method copy =
        Plugin.of(Files.writeString(folder.resolve("Bprsm.java"), changed)).methods().get(0);
    Instance lasso = Fixtures.generated("lasso", "m=20 n=50");
    assertThat(run(lasso, copy, Map.of("gamma", "0.8")))
        .isEqualTo(run(lasso, Methods.named("bprsm"), Map.of("gamma", "0.4")))
        .isNotEqualTo(run(lasso, Methods.named("bprsm"), Map.of("gamma", "0.8")));
  }

  @Test
  void aJarThatBundlesSplitbenchOffersOnlyItsOwnMethods() throws IOException {
    Path classes = Files.createDirectory(folder.resolve("classes"));
    Path jar = folder.resolve("fat.jar");
    assertThat(
            tool(
                "javac",
                List.of(
                    "-proc:none",
                    "-cp",
                    System.getProperty("java.class.path"),
                    "-d",
                    classes.toString(),
                    "examples/RelaxedAdmm.java")))
        .isZero();
    assertThat(
            tool(
                "jar",
                List.of(
                    "cf",
                    jar.toString(),
                    "-C",
                    classes.toString(),
                    ".",
                    "-C",
                    RunningCode.location(Method.class).toString(),
                    "org/splitbench/method")))
        .isZero();
    assertThat(Plugin.of(jar).methods()).map(Method::name).containsExactly("relaxed-admm");
  }
}
