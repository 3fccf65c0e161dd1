package io.github.keycloakentitlements.it;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The arrows between the modules. */
class ArchitectureTest {
    private static final String ROOT = "io.github.keycloakentitlements.";
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("io.github.keycloakentitlements");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            policy   | policy                 | com.fasterxml.jackson org.yaml.snakeyaml
            mapper   | policy                 | com.fasterxml.jackson org.keycloak jakarta.ws.rs jakarta.persistence javax.xml.datatype org.jboss.logging com.github.benmanes.caffeine
            api      | policy mapper          | org.keycloak jakarta.ws.rs jakarta.persistence com.opencsv
            jdbc     | policy                 | javax.sql org.h2
            xacml    | policy verifier        | org.ow2.authzforce oasis.names jakarta.xml.bind javax.xml org.xml.sax
            verifier | policy                 | com.nimbusds com.github.benmanes.caffeine
            cli      | policy verifier        | picocli org.eclipse.jetty io.prometheus.metrics
            ftp      | policy verifier        | org.apache.ftpserver org.apache.mina org.slf4j javax.net.ssl picocli
            demo     | policy verifier        | com.nimbusds org.jsoup
            """)
    void aModuleUsesOnlyWhatItMay(String module, String modules, String libraries) {
        Stream<String> ours = Stream.of((module + " " + modules).split(" +")).map(name -> ROOT + name);
        Stream<String> others = Stream.of(("java javax.crypto javax.sql org.jspecify " + libraries).split(" +"));

        classes()
                .that()
                .resideInAPackage(ROOT + module + "..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        Stream.concat(ours, others).map(name -> name + "..").toArray(String[]::new))
                .check(PRODUCT);
    }

    @Test
    void policyHasNoNetworkAndNoSystemClock() {
        DescribedPredicate<JavaAccess<?>> theClock = DescribedPredicate.describe(
                "the system clock",
                access -> access.getTargetOwner().getPackageName().startsWith("java")
                        && access.getName().matches("now|system(UTC|Default|DefaultZone)?|currentTimeMillis|nanoTime"));

        noClasses()
                .that()
                .resideInAPackage(ROOT + "policy..")
                .should()
                .accessTargetWhere(theClock)
                .orShould()
                .dependOnClassesThat()
                .haveNameMatching("java\\.net\\.(?!URI).*")
                .check(PRODUCT);
    }

    @Test
    void theSharedPipelinesKnowNoLanguage() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        ROOT + "policy",
                        ROOT + "policy.internal",
                        ROOT + "mapper.internal.groups",
                        ROOT + "mapper.internal.settings",
                        ROOT + "mapper.internal.token")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..aarc..", "..fabric..", "..cas..", "..wlcg..", "..arpa2..", "..hub..")
                .check(PRODUCT);
        slices().matching(ROOT + "mapper.internal.(*)..")
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
    }

    /** The exception runs only beside an LDAP mapper that reads the same list, and not for a warm cache. */
    @Test
    void noMapperListsTheRealm() {
        DescribedPredicate<JavaAccess<?>> aListing = DescribedPredicate.describe(
                "a listing of groups",
                access -> access.getName().matches("getTopLevelGroupsStream|searchForGroupByNameStream")
                        || (access.getName().equals("getGroupsStream")
                                && !access.getTargetOwner().getSimpleName().equals("UserModel")));

        noClasses()
                .that()
                .resideInAPackage(ROOT + "mapper..")
                .and()
                .doNotHaveSimpleName("CachedGroupList")
                .should()
                .accessTargetWhere(aListing)
                .check(PRODUCT);
    }
}
