package io.github.keycloakentitlements.compatibility;

import static java.util.stream.Collectors.toSet;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.filter.JavadocLikePackageFilter;
import japicmp.model.AccessModifier;
import japicmp.model.JApiBehavior;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The public types of some jars, outside packages named {@code internal}, with the libraries that they use. */
record JavaApi(List<Path> jars, List<Path> libraries) {
    /** Each way in which code that was written for the earlier API would fail with this one. */
    List<String> breaksSince(JavaApi earlier) throws IOException, ClassNotFoundException {
        List<String> breaks = new ArrayList<>();
        try (URLClassLoader before = earlier.loader();
                URLClassLoader after = loader()) {
            for (JApiClass type : compareWith(earlier)) {
                String name = type.getFullyQualifiedName();
                if (type.getOldClass().isEmpty() || !isVisible(Class.forName(name, false, before))) {
                    continue;
                }
                incompatibilities(type).forEach(breaks::add);
                if (type.getNewClass().isPresent()) {
                    unseenByJapicmp(Class.forName(name, false, before), Class.forName(name, false, after))
                            .forEach(change -> breaks.add(name + ": " + change));
                }
            }
        }
        return breaks;
    }

    private List<JApiClass> compareWith(JavaApi earlier) {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PROTECTED);
        options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
        options.setOldClassPath(earlier.classPath().map(Path::toString).toList());
        options.setNewClassPath(classPath().map(Path::toString).toList());
        options.getFilters().getExcludes().add(new JavadocLikePackageFilter("*.internal", false));
        return new JarArchiveComparator(options).compare(earlier.archives(), archives());
    }

    private static Stream<String> incompatibilities(JApiClass type) {
        String name = type.getFullyQualifiedName();
        return Stream.of(
                        changesOf(name, type),
                        changesOf(name, type.getSuperclass()),
                        type.getInterfaces().stream()
                                .filter(face -> !isInternal(face.getFullyQualifiedName()))
                                .flatMap(face -> changesOf(name, face)),
                        type.getFields().stream().flatMap(field -> changesOf(name + "." + field.getName(), field)),
                        Stream.<JApiBehavior>concat(type.getConstructors().stream(), type.getMethods().stream())
                                .flatMap(method -> changesOf(name + "." + method.getName(), method)))
                .flatMap(changes -> changes);
    }

    private static Stream<String> changesOf(String place, JApiCompatibility element) {
        return element.getCompatibilityChanges().stream()
                .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
                .map(change -> place + ": " + change.getType());
    }

    /** A caller's {@code switch} that names every case must stay complete, and an annotation must keep its defaults. */
    private static Stream<String> unseenByJapicmp(Class<?> before, Class<?> after) {
        Set<String> known = cases(before).collect(toSet());
        Stream<String> added = before.isEnum() || before.isSealed()
                ? cases(after).filter(each -> !known.contains(each)).map("gains "::concat)
                : Stream.of("becomes sealed")
                        .filter(change -> after.isSealed() && !Modifier.isFinal(before.getModifiers()));
        Set<String> kept = defaults(after).collect(toSet());
        return Stream.concat(
                added, defaults(before).filter(each -> !kept.contains(each)).map("loses "::concat));
    }

    private static Stream<String> cases(Class<?> type) {
        if (type.isEnum()) {
            return Stream.of(type.getFields())
                    .filter(Field::isEnumConstant)
                    .map(constant -> "the constant " + constant.getName());
        }
        // Callers cannot name a hidden subtype, so where there was one, its kind may come and go.
        return Stream.ofNullable(type.getPermittedSubclasses())
                .flatMap(Stream::of)
                .map(subtype -> isVisible(subtype) ? "the subtype " + subtype.getName() : "a hidden subtype");
    }

    private static Stream<String> defaults(Class<?> type) {
        return Stream.of(type.isAnnotation() ? type.getDeclaredMethods() : new Method[0])
                .filter(member -> member.getDefaultValue() != null)
                .map(member -> "the default " + member.getName() + " = "
                        + Arrays.deepToString(new Object[] {member.getDefaultValue()}));
    }

    private static boolean isVisible(Class<?> type) {
        return (Modifier.isPublic(type.getModifiers()) || Modifier.isProtected(type.getModifiers()))
                && !isInternal(type.getName())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static boolean isInternal(String className) {
        return className.contains(".internal.");
    }

    private List<JApiCmpArchive> archives() {
        return jars.stream().map(jar -> new JApiCmpArchive(jar.toFile(), "0")).toList();
    }

    private Stream<Path> classPath() {
        return Stream.concat(jars.stream(), libraries.stream());
    }

    private URLClassLoader loader() {
        URL[] urls =
                classPath().map(jar -> Unchecked.get(() -> jar.toUri().toURL())).toArray(URL[]::new);
        return new URLClassLoader(urls, ClassLoader.getPlatformClassLoader());
    }
}
