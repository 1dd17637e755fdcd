package pfclab;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaConstructorCall;
import com.tngtech.archunit.core.domain.properties.HasOwner;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pfclab.model.FreeEnergy;
import pfclab.model.Material;

class ArchitectureTest {
  /** Each package, and the others that it may use. All may use text and spectral. */
  private static final String USES =
      """
      text
      spectral
      model
      stepping model
      scenario model stepping
      simulation model stepping scenario
      analysis model stepping scenario simulation
      document model scenario analysis
      storage model stepping scenario simulation analysis document
      replay scenario simulation analysis document storage
      render model stepping scenario simulation analysis document storage
      movie stepping scenario simulation analysis document storage replay render
      experiments model stepping scenario simulation analysis document storage replay render
      live scenario simulation analysis document storage replay render
      ui model stepping scenario simulation analysis document storage replay render movie experiments live
      cli model stepping scenario simulation analysis document storage replay render movie experiments ui
      """;

  private static final List<String> LAYERS =
      USES.lines().map(line -> "pfclab." + line.split(" ", -1)[0] + "..").toList();
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("pfclab");

  private static String[] layers(int from, int to) {
    return LAYERS.subList(from, to).toArray(String[]::new);
  }

  @Test
  void eachPackageUsesOnlyThoseListed() {
    ArchRuleDefinition.classes()
        .should()
        .resideInAnyPackage(layers(0, LAYERS.size()))
        .check(CLASSES);
    List<String> lines = USES.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      List<String> forbidden = new ArrayList<>(LAYERS);
      forbidden.removeAll(LAYERS.subList(0, Math.min(i, 2)));
      Stream.of(lines.get(i).split(" ", -1))
          .forEach(name -> forbidden.remove("pfclab." + name + ".."));
      assertThat(forbidden).containsAll(LAYERS.subList(i + 1, LAYERS.size()));
      noClasses()
          .that()
          .resideInAPackage(LAYERS.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(forbidden.toArray(String[]::new))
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
  void viewModelsUseOnlyThePropertiesOfJavaFx() {
    noClasses()
        .that()
        .resideInAPackage("pfclab.ui.state")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "javafx.application..", "javafx.animation..", "javafx.scene..", "javafx.stage..")
        .check(CLASSES);
  }

  @Test
  void theCoreHasNoFilesClocksOrGraphics() {
    noClasses()
        .that()
        .resideInAnyPackage(layers(0, 8))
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

  @Test
  void steppingKnowsNoParticularEquation() {
    noClasses()
        .that()
        .resideInAPackage("pfclab.stepping..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "pfclab\\.model\\.(Pfc.*|.*Mode.*Energy|Material|OneMode|Lattice|Phase.*)")
        .orShould()
        .callMethod(FreeEnergy.class, "epsilon")
        .check(CLASSES);
  }

  @Test
  void onlyAMaterialConstructsAnEnergy() {
    noClasses()
        .that()
        .doNotBelongToAnyOf(Material.class)
        .should()
        .callConstructorWhere(
            HasOwner.Predicates.With.<JavaClass>owner(
                    JavaClass.Predicates.assignableTo(FreeEnergy.class))
                .onResultOf(JavaConstructorCall::getTarget))
        .check(CLASSES);
  }
}
