package dev.bestiary.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final DescribedPredicate<JavaClass> DEMO = in("dev.bestiary.app..");
    private static final DescribedPredicate<JavaClass> PLUGIN = in("dev.bestiary.jme..");
    private static final DescribedPredicate<JavaClass> CORE =
            in("dev.bestiary..").and(DescribedPredicate.not(DEMO.or(PLUGIN)));
    private static final DescribedPredicate<JavaClass> INTERNAL = in("dev.bestiary..internal..");

    private static final JavaClasses ALL = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.bestiary");

    @Test
    void importsRunFromDemoToPluginToCore() {
        forbid(CORE, PLUGIN.or(DEMO).or(in("com.jme3..")));
        forbid(PLUGIN, DEMO.or(in("com.simsilica..")).or(in("org.lwjgl..")));
    }

    @Test
    void noModuleTouchesTheInternalsOfAnother() {
        assertThat(ALL.that(INTERNAL)).isNotEmpty();
        forbid(PLUGIN, INTERNAL.and(DescribedPredicate.not(PLUGIN)));
        forbid(DEMO, INTERNAL.and(DescribedPredicate.not(DEMO)));
    }

    @Test
    void theDemosPackagesFormNoCycle() {
        slices().matching("dev.bestiary.app.(**)").should().beFreeOfCycles().check(ALL);
    }

    private static void forbid(DescribedPredicate<JavaClass> users, DescribedPredicate<JavaClass> used) {
        noClasses().that(users).should().dependOnClassesThat(used).check(ALL);
    }

    private static DescribedPredicate<JavaClass> in(String packages) {
        return JavaClass.Predicates.resideInAPackage(packages);
    }
}
