package org.relscope;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ArchitectureTest {
    /** Not static, as the window tests that follow in this process need the memory. */
    private final JavaClasses program = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.relscope");

    /** The parts of the model from the top down. Each uses only those on lower floors. */
    private static final List<List<String>> FLOORS = List.of(
            List.of("teach"),
            List.of("tester", "rdf", "measure"),
            List.of("files"),
            List.of("debug"),
            List.of("structures", "algebra", "read"),
            List.of("core"));

    private static final String[] MODEL = wholeParts(FLOORS);
    private static final String[] VIEWS = internal(
            "drawing",
            "bytes",
            "picture",
            "matrix",
            "graph",
            "tree",
            "arrays",
            "steps",
            "exhibits",
            "strip",
            "charts",
            "figure");
    private static final String[] WINDOW = internal("document..", "parts..", "features..", "shell");
    private static final String[] APP =
            internal("about", "host", "cli..", "document..", "parts..", "features..", "shell");

    @Test
    void dependenciesRunFromAppToViewsToModel() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture()
                .layer("main")
                .definedBy("org.relscope")
                .layer("app")
                .definedBy(APP)
                .layer("views")
                .definedBy(VIEWS)
                .layer("model")
                .definedBy(MODEL)
                .layer("library")
                .definedBy("org.relscope.library")
                .layer("relation")
                .definedBy("org.relscope.relation")
                .whereLayer("main")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("app")
                .mayOnlyBeAccessedByLayers("main")
                .whereLayer("views")
                .mayOnlyBeAccessedByLayers("app")
                .check(program);
    }

    @Test
    void aPartOfTheModelUsesOnlyThoseBelowIt() {
        for (int floor = 0; floor < FLOORS.size(); floor++) {
            for (String part : FLOORS.get(floor)) {
                noClasses()
                        .that()
                        .resideInAnyPackage(internal(part + ".."))
                        .should()
                        .dependOnClassesThat(resideInAnyPackage(wholeParts(FLOORS.subList(0, floor + 1)))
                                .and(resideOutsideOfPackages(internal(part + ".."))))
                        .check(program);
            }
        }
    }

    @Test
    void theShellWiresFeaturesThatStandOnPartsAndTheDocument() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("cli")
                .definedBy(internal("cli.."))
                .layer("shell")
                .definedBy(internal("shell"))
                .layer("features")
                .definedBy(internal("features.."))
                .layer("parts")
                .definedBy(internal("parts.."))
                .layer("document..")
                .definedBy(internal("document.."))
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("shell")
                .mayOnlyBeAccessedByLayers("cli")
                .whereLayer("features")
                .mayOnlyBeAccessedByLayers("shell")
                .whereLayer("parts")
                .mayOnlyBeAccessedByLayers("features", "shell")
                .check(program);
        slices().matching("org.relscope.internal.features.(*)..")
                .should()
                .notDependOnEachOther()
                .check(program);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.relscope.(**)").should().beFreeOfCycles().check(program);
    }

    @Test
    void onlyTheCatalogueNamesAConcreteStructure() {
        noClasses()
                .that()
                .resideOutsideOfPackages(internal("structures.."))
                .should()
                .dependOnClassesThat(resideInAnyPackage(internal("structures.."))
                        .and(resideOutsideOfPackages(internal("structures.catalogue"))))
                .check(program);
    }

    @Test
    void viewsReadNoFiles() {
        noClasses()
                .that()
                .resideInAnyPackage(VIEWS)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(internal("read..", "files..", "debug.dumpfile"))
                .check(program);
    }

    @Test
    void onlyTheWindowAndItsSurfaceUseJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackages(WINDOW)
                .and()
                .haveNameNotMatching(".*CanvasSurface.*")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(program);
    }

    @Test
    void viewModelsKnowNoControls() {
        noClasses()
                .that()
                .resideInAnyPackage(internal("document.."))
                .or()
                .haveNameMatching(".*(Model|\\.Workbench|\\.Player)(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx.scene..", "javafx.stage..")
                .check(program);
    }

    @Test
    void thePublicApiIsOnlyWhatIsPromised() {
        classes()
                .that()
                .arePublic()
                .and()
                .resideOutsideOfPackage("..internal..")
                .should()
                .haveNameMatching(
                        "org\\.relscope\\.(Main|library\\.(CompactRelation|CompactSequence|RelationFiles)|relation\\.(Relation(\\$Builder)?|Region|Labels|PairConsumer))")
                .check(program);
    }

    private static String[] wholeParts(List<List<String>> floors) {
        return internal(
                floors.stream().flatMap(List::stream).map(part -> part + "..").toArray(String[]::new));
    }

    private static String[] internal(String... subjects) {
        return Arrays.stream(subjects)
                .map(subject -> "org.relscope.internal." + subject)
                .toArray(String[]::new);
    }
}
