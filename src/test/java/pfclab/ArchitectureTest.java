package pfclab;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final List<String> LAYERS =
      Stream.of(
              "text",
              "spectral",
              "model",
              "stepping",
              "scenario",
              "simulation",
              "analysis",
              "document",
              "storage",
              "replay",
              "render",
              "movie",
              "experiments",
              "live",
              "ui",
              "cli")
          .map(name -> "pfclab." + name + "..")
          .toList();
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("pfclab");

  private static String[] layers(int from, int to) {
    return LAYERS.subList(from, to).toArray(String[]::new);
  }

  @Test
  void eachPackageUsesOnlyThoseBeforeIt() {
    ArchRuleDefinition.classes()
        .should()
        .resideInAnyPackage(layers(0, LAYERS.size()))
        .check(CLASSES);
    for (int i = 0; i < LAYERS.size() - 1; i++) {
      noClasses()
          .that()
          .resideInAPackage(LAYERS.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(layers(i + 1, LAYERS.size()))
          .check(CLASSES);
    }
  }

  @Test
  void subpackagesHaveNoCycles() {
    slices().matching("pfclab.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void javaFxStaysInTheWindow() {
    noClasses()
        .that()
        .resideOutsideOfPackage("pfclab.ui..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("javafx..", "org.controlsfx..", "org.jfree.chart.fx..")
        .check(CLASSES);
  }

  @Test
  void theCoreHasNoFilesClocksOrGraphics() {
    noClasses()
        .that()
        .resideInAnyPackage(layers(0, 6))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "java.io..", "java.nio.file..", "java.time..", "java.awt..", "java.net..")
        .orShould()
        .callMethod(System.class, "nanoTime")
        .orShould()
        .callMethod(System.class, "currentTimeMillis")
        .check(CLASSES);
  }

  @Test
  void theCoreUsesNoFunctionWhoseBitsVaryBetweenMachines() {
    for (String function : List.of("sin", "cos", "tan", "tanh", "exp", "log")) {
      noClasses()
          .that()
          .resideInAnyPackage(layers(0, 6))
          .should()
          .callMethod(Math.class, function, double.class)
          .check(CLASSES);
    }
  }
}
