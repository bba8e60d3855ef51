package dev.handset.demo.project;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Maven holds the arrows between modules; this holds those within them, and what each may use. */
class ArchitectureTest {
    private static final List<String> LIBRARIES = List.of("core", "themes", "overlay");
    private static final JavaClasses WITH_AGENT = classesOf(LIBRARIES);
    private static final JavaClasses LIBRARY = WITH_AGENT.that(resideOutsideOfPackage("dev.handset.agent.."));
    private static final JavaClasses DEMO = classesOf(List.of("demo"));

    private static Path compiled(String module) {
        return Path.of("..", module, "target", "classes");
    }

    private static JavaClasses classesOf(List<String> modules) {
        return new ClassFileImporter()
                .importPaths(modules.stream().map(ArchitectureTest::compiled).toList());
    }

    private static Stream<String> exportsOf(String module) {
        try (InputStream in = Files.newInputStream(compiled(module).resolve("module-info.class"))) {
            return ModuleDescriptor.read(in).exports().stream()
                    .filter(export -> !export.isQualified())
                    .map(ModuleDescriptor.Exports::source);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("dev.handset.(**)").should().beFreeOfCycles().check(WITH_AGENT);
        slices().matching("dev.handset.(**)").should().beFreeOfCycles().check(DEMO);
    }

    @Test
    void theSettingsLayersPointOneWay() {
        String config = "dev.handset.config";
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("face")
                .definedBy(config)
                .layer("model")
                .definedBy(config + ".model")
                .layer("formats")
                .definedBy(config + ".cfg", config + ".spcm")
                .layer("files")
                .definedBy(config + ".files")
                .layer("undo")
                .definedBy(config + ".undo")
                .layer("profiles")
                .definedBy(config + ".profiles")
                .layer("overrides")
                .definedBy(config + ".overrides")
                .layer("search")
                .definedBy(config + ".search")
                .layer("tool")
                .definedBy(config + ".tool")
                .whereLayer("tool")
                .mayOnlyAccessLayers("model", "formats", "files", "overrides")
                .whereLayer("model")
                .mayNotAccessAnyLayer()
                .whereLayer("formats")
                .mayNotAccessAnyLayer()
                .whereLayer("files")
                .mayOnlyAccessLayers("model", "formats")
                .whereLayer("undo")
                .mayOnlyAccessLayers("model")
                .whereLayer("profiles")
                .mayOnlyAccessLayers("model")
                .whereLayer("overrides")
                .mayOnlyAccessLayers("model")
                .whereLayer("search")
                .mayNotAccessAnyLayer()
                .check(LIBRARY);
        noClasses()
                .that()
                .resideOutsideOfPackage(config + "..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(config + ".[model|files|undo|profiles|overrides|tool]")
                .check(LIBRARY);
        assertThat(exportsOf("core").filter(name -> name.startsWith(config))).containsExactly(config);
    }

    @Test
    void nativeCodeAndOptionalLibrariesStayInTheirPackages() {
        noClasses()
                .that()
                .resideOutsideOfPackages(
                        "dev.handset.gl", "dev.handset.glfw", "dev.handset.harfbuzz", "dev.handset.inspector..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.lwjgl..")
                .check(LIBRARY);
        noClasses()
                .that()
                .doNotHaveFullyQualifiedName("dev.handset.harfbuzz.Functions")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.lwjgl.util.harfbuzz")
                .check(WITH_AGENT);
        noClasses()
                .that()
                .resideOutsideOfPackages("dev.handset.harfbuzz", "dev.handset.font")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.handset.harfbuzz")
                .check(WITH_AGENT);
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.handset.inspector..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("imgui..")
                .check(LIBRARY);
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.handset.sync.netty")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("io.netty..")
                .check(LIBRARY);
    }

    /** So whatever we can build, a mod can. */
    @Test
    void ourOwnInterfaceUsesOnlyThePublicKernel() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "dev.handset.widgets",
                        "dev.handset.kit",
                        "dev.handset.phone",
                        "dev.handset.chat",
                        "dev.handset.tray")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("dev.handset.engine", "dev.handset.draw", "dev.handset.text", "dev.handset.editing")
                .check(LIBRARY);
    }

    @Test
    void onlyTheEngineWritesItsElements() {
        List<String> owners = List.of("dev.handset.engine.Node", "dev.handset.engine.Spec");
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.handset.engine")
                .should()
                .setFieldWhere(DescribedPredicate.describe(
                        "is a node's or a spec's",
                        access -> owners.contains(access.getTargetOwner().getName())))
                .check(LIBRARY);
    }

    @Test
    void onlyTheEntryPointReachesNativeCode() {
        noClasses()
                .that()
                .resideOutsideOfPackages(
                        "dev.handset.gl",
                        "dev.handset.glfw",
                        "dev.handset.inspector..",
                        "dev.handset.mount",
                        "dev.handset.overlay")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("dev.handset.gl", "dev.handset.glfw", "dev.handset.inspector..")
                .check(LIBRARY);
    }

    /** The libraries' jars leave the agent out, and its first two packages run where Handset and LWJGL cannot be seen. */
    @Test
    void theAgentStandsApart() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.handset.agent..")
                .check(LIBRARY);
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.objectweb..")
                .check(LIBRARY);
        classes()
                .that()
                .resideInAnyPackage("dev.handset.agent", "dev.handset.agent.boot")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("dev.handset.agent.boot", "java..", "org.objectweb.asm", "org.jspecify..")
                .check(WITH_AGENT);
        fields().that()
                .areStatic()
                .and()
                .doNotHaveFullName("dev.handset.agent.Premain.bridge")
                .should()
                .beFinal()
                .check(WITH_AGENT);
    }

    @Test
    void theLibrariesLeaveTheProcessAlone() {
        noClasses()
                .should()
                .callMethod(System.class, "exit", int.class)
                .orShould()
                .callMethod(Runtime.class, "exit", int.class)
                .orShould()
                .callMethod(Runtime.class, "halt", int.class)
                .orShould()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .orShould()
                .dependOnClassesThat()
                .resideInAnyPackage("java.awt..", "javax.swing..", "javax.imageio..")
                .orShould()
                .dependOnClassesThat()
                .haveFullyQualifiedName("java.io.ObjectInputStream")
                .check(LIBRARY);
    }

    @Test
    void theDemoUsesOnlyWhatIsExported() {
        List<String> exported =
                LIBRARIES.stream().flatMap(ArchitectureTest::exportsOf).toList();
        assertThat(DEMO.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .map(dependency -> dependency.getTargetClass().getPackageName())
                        .filter(name -> name.startsWith("dev.handset.") && !name.startsWith("dev.handset.demo"))
                        .distinct())
                .isNotEmpty()
                .isSubsetOf(exported);
    }
}
