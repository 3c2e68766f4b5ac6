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

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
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
                .check(CLASSES);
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
                .check(CLASSES);
        slices().matching("org.relscope.internal.features.(*)..")
                .should()
                .notDependOnEachOther()
                .check(CLASSES);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.relscope.(**)").should().beFreeOfCycles().check(CLASSES);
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
                .check(CLASSES);
    }

    @Test
    void readersOfPlainRelationsKnowNeitherTheCheckerNorTheCatalogue() {
        noClasses()
                .that()
                .resideInAnyPackage(internal("io", "read.."))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(internal("check", "dump", "dumpfile", "catalogue", "workspace", "formats"))
                .check(CLASSES);
    }

    @Test
    void viewsReadNoFiles() {
        noClasses()
                .that()
                .resideInAnyPackage(VIEWS)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(internal("io", "read..", "formats", "workspace", "dumpfile"))
                .check(CLASSES);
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
                .check(CLASSES);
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
                .check(CLASSES);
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
                .check(CLASSES);
    }

    private static String[] internal(String... subjects) {
        return Arrays.stream(subjects)
                .map(subject -> "org.relscope.internal." + subject)
                .toArray(String[]::new);
    }
}
