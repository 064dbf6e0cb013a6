package dev.bestiary;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CORE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.bestiary");

    @Test
    void packagesFormNoCycle() {
        slices().matching("dev.(**)").should().beFreeOfCycles().check(CORE);
    }

    @Test
    void theCoreNeedsNoEngineAndNoDesktop() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("com.jme3..", "java.awt..", "javax..")
                .check(CORE);
    }

    @Test
    void noArithmeticDependsOnTheMachine() {
        Set<String> loose = Set.of(
                "sin", "cos", "tan", "asin", "acos", "atan", "atan2", "exp", "expm1", "log", "log10", "log1p", "pow",
                "cbrt", "hypot", "sinh", "cosh", "tanh", "random");
        DescribedPredicate<JavaMethodCall> isLoose = DescribedPredicate.describe(
                "a function of Math whose last bit may vary",
                call -> call.getTargetOwner().isEquivalentTo(Math.class) && loose.contains(call.getName()));

        noClasses().should().callMethodWhere(isLoose).check(CORE);
    }
}
