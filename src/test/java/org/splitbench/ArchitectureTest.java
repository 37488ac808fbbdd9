package org.splitbench;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.splitbench.base.Api;
import org.splitbench.base.Internal;
import org.splitbench.model.Instance;
import org.splitbench.problem.Problem;
import org.splitbench.problem.Problems;

class ArchitectureTest {
  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.splitbench");
  private static final List<String> LAYERS = layers();

  /** From the manual's table, where `.step` is short for a package beside the one before it. */
  private static List<String> layers() {
    List<String> layers = new ArrayList<>();
    String table;
    try {
      table = Files.readString(Path.of("docs/development.md")).split("\\| package \\|")[1];
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    for (String row : table.lines().skip(2).takeWhile(line -> line.startsWith("|")).toList()) {
      String top = "";
      for (String name : row.split("\\|")[1].replace("`", "").strip().split(", ")) {
        top = name.startsWith(".") ? top : name.split("\\.")[0];
        layers.add("org.splitbench." + (name.startsWith(".") ? top : "") + name);
      }
    }
    return layers;
  }

  /** An API type cannot move, so it may hand out the operators and functions that lie below it. */
  @Test
  void aPackageDependsOnlyOnThoseAboveIt() {
    for (JavaClass type : CODE.that(resideInAPackage("org.splitbench.*.."))) {
      int own = LAYERS.indexOf(type.getPackageName());
      assertThat(own).as("the layer of " + type.getName()).isNotNegative();
      boolean offered = type.getEnclosingClass().orElse(type).isAnnotatedWith(Api.class);
      assertThat(type.getDirectDependenciesFromSelf())
          .as(type.getName())
          .map(use -> use.getTargetClass().getPackageName())
          .filteredOn(name -> LAYERS.indexOf(name) > own)
          .allMatch(name -> offered && name.matches("org.splitbench.(linalg.+|function.*)"));
    }
  }

  @Test
  void everyPackageSaysWhatItHolds() {
    assertThat(LAYERS)
        .allMatch(
            name ->
                Files.exists(
                    Path.of("src/main/java", name.replace('.', '/'), "package-info.java")));
  }

  @Test
  void judgingUsesNoDrawingAndTheStoreNoYaml() {
    noClasses()
        .that()
        .resideInAnyPackage("..report.verdict", "..report.statistics")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.awt..", "org.knowm..")
        .check(CODE);
    noClasses()
        .that()
        .resideOutsideOfPackage("..experiment.yaml")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.snakeyaml..")
        .check(CODE);
  }

  @Test
  void onlyLinalgTouchesNativeCodeAndOnlyTheFetcherTheNetwork() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.splitbench.linalg..", "org.splitbench")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.bytedeco..", "org.nd4j..")
        .check(CODE);
    noClasses()
        .that()
        .doNotHaveSimpleName("Http")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.net\\.(.*Connection|.*Socket|http\\..*)")
        .check(CODE);
  }

  @Test
  void theReportNeverSolves() {
    noClasses()
        .that()
        .resideInAPackage("org.splitbench.report..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(".*\\.(Driver|Worker|Runner|LoadedInstance|Instance)")
        .check(CODE);
  }

  /**
   * A nested type's name is qualified by its owner's, so it must only differ from the bare ones.
   */
  @Test
  void theNameOfATopLevelTypeMeansNothingElse() {
    List<String> names = CODE.stream().map(JavaClass::getSimpleName).toList();
    assertThat(CODE.stream().filter(JavaClass::isTopLevelClass).map(JavaClass::getSimpleName))
        .filteredOn(name -> Collections.frequency(names, name) > 1)
        .containsOnly("package-info");
  }

  /** Neither in a string nor by its class. */
  @Test
  void onlyItsOwnPackageNamesAProblem() throws IOException {
    Pattern named =
        Pattern.compile(
            Problems.ALL.stream()
                .map(Problem::name)
                .collect(Collectors.joining("|", "\"[^\"\n]*\\b(", ")\\b[^\"\n]*\"")));
    try (Stream<Path> all = Files.walk(Path.of("src/main/java"))) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        if (!file.startsWith("src/main/java/org/splitbench/problem")) {
          assertThat(
                  named
                      .matcher(Files.readString(file).replaceAll("(?s)/\\*.*?\\*/", ""))
                      .results()
                      .map(MatchResult::group))
              .as(file.toString())
              .isEmpty();
        }
      }
    }
    noClasses()
        .that()
        .resideOutsideOfPackage("..problem..")
        .should()
        .dependOnClassesThat(resideInAPackage("..problem").and(assignableTo(Instance.class)))
        .check(CODE);
  }

  @Test
  void theJavadocCoversEveryOfferedType() throws IOException {
    assertThat(Files.readString(Path.of("pom.xml")))
        .contains(
            CODE.stream()
                .filter(type -> type.isAnnotatedWith(Api.class))
                .map(type -> type.getEnclosingClass().orElse(type))
                .map(
                    type ->
                        ">"
                            + type.getName().replace("org.splitbench.", "").replace('.', '/')
                            + ".java<")
                .toList());
  }

  /** A line may be added to api.txt, but one that has been released must stay. */
  @Test
  void whatIsOfferedIsExactlyTheListedApi() throws IOException {
    List<String> offered =
        CODE.stream()
            .filter(type -> type.isAnnotatedWith(Api.class))
            .<Class<?>>map(type -> type.reflect())
            .flatMap(
                type ->
                    Stream.of(
                            type.getDeclaredConstructors(),
                            type.getDeclaredMethods(),
                            type.getDeclaredFields())
                        .<Member>flatMap(Arrays::stream))
            .filter(
                member ->
                    (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
                        && !member.isSynthetic()
                        && !((AnnotatedElement) member).isAnnotationPresent(Internal.class))
            .map(member -> member.toString().replaceAll("java\\.lang\\.|org\\.splitbench\\.", ""))
            .sorted()
            .toList();
    Files.write(Path.of("target/api.txt"), offered);
    assertThat(offered)
        .containsExactlyElementsOf(Files.readAllLines(Path.of("src/test/resources/api.txt")));
  }
}
