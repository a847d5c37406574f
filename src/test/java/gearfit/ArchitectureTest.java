package gearfit;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** The direction of the arrows in docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("gearfit");
    private static final String FRONT_DOOR = "";
    private static final List<List<String>> LAYERS_FROM_THE_BOTTOM = List.of(
            List.of("base"),
            List.of("input", "solid", "verdict"),
            List.of("catalogue", "export", "mesh", "render", "sheet"),
            List.of("shape", "sizing"),
            List.of("compare", "drawing", "selection"),
            List.of("layout"),
            List.of("parts"),
            List.of("offer", "freecad"),
            List.of(FRONT_DOOR),
            List.of("viewer"),
            List.of("cli"));

    @Test
    void packagesUseOnlyThoseBelowThem() {
        for (JavaClass user : MAIN) {
            assertThat(user.getDirectDependenciesFromSelf())
                    .filteredOn(use -> use.getTargetClass().getPackageName().startsWith("gearfit"))
                    .filteredOn(use -> !topPackage(use.getTargetClass()).equals(topPackage(user)))
                    .allMatch(use -> layer(use.getTargetClass()) < layer(user));
        }
    }

    @Test
    void onlyTheViewerKnowsJavaFxAndOnlyTheCommandLineKnowsPicocli() {
        noClasses()
                .that()
                .resideOutsideOfPackage("gearfit.viewer..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "atlantafx..")
                .check(MAIN);
        noClasses()
                .that()
                .resideOutsideOfPackage("gearfit.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("picocli..")
                .check(MAIN);
    }

    @Test
    void onlyTheJsonWriterStartsDatabind() {
        noClasses()
                .that()
                .haveNameNotMatching("gearfit\\.input\\.Json(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.fasterxml.jackson.databind..")
                .check(MAIN);
    }

    @Test
    void everyPackageDeclaresItsNullness() {
        assertThat(MAIN.stream().map(JavaClass::getPackage).distinct())
                .allMatch(each -> each.isAnnotatedWith(NullMarked.class));
    }

    private static String topPackage(JavaClass type) {
        return type.getPackageName().replaceFirst("^gearfit\\.?", "").replaceFirst("\\..*", "");
    }

    private static int layer(JavaClass type) {
        for (List<String> layer : LAYERS_FROM_THE_BOTTOM) {
            if (layer.contains(topPackage(type))) {
                return LAYERS_FROM_THE_BOTTOM.indexOf(layer);
            }
        }
        throw new AssertionError("Give the package of " + type.getName() + " its layer.");
    }
}
