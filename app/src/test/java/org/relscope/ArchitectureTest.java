package org.relscope;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ArchitectureTest {
    /** Not static, as the window tests that follow in this process need the memory. */
    private final JavaClasses program = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.relscope");

    private static final String[] FAMILIES = internal("k2", "dk2", "wavelet", "blocktree", "lists");
    private static final String[] CONTRACTS = internal(
            "support",
            "bits",
            "layout",
            "query",
            "trace",
            "structure",
            "catalogue",
            "io",
            "read..",
            "formats",
            "workspace",
            "dumpfile",
            "samples",
            "combine",
            "generate",
            "compare",
            "experiments",
            "dump",
            "check",
            "printout",
            "binary",
            "walklog",
            "tester",
            "rdf",
            "exercise..",
            "lesson");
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
                .layer("contracts")
                .definedBy(CONTRACTS)
                .layer("families")
                .definedBy(FAMILIES)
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
                .resideOutsideOfPackages(FAMILIES)
                .and()
                .resideOutsideOfPackages(internal("catalogue"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(FAMILIES)
                .check(program);
    }

    @Test
    void readersOfPlainRelationsKnowNeitherTheCheckerNorTheCatalogue() {
        noClasses()
                .that()
                .resideInAnyPackage(internal("io", "read.."))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(internal("check", "dump", "dumpfile", "catalogue", "workspace", "formats"))
                .check(program);
    }

    @Test
    void viewsReadNoFiles() {
        noClasses()
                .that()
                .resideInAnyPackage(VIEWS)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(internal("io", "read..", "formats", "workspace", "dumpfile"))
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
                        "org\\.relscope\\.(Main|library\\.(CompactRelation|RelationFiles)|relation\\.(Relation(\\$Builder)?|Region|Labels|PairConsumer))")
                .check(program);
    }

    private static String[] internal(String... subjects) {
        return Arrays.stream(subjects)
                .map(subject -> "org.relscope.internal." + subject)
                .toArray(String[]::new);
    }
}
