package dev.bestiary.jme;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds what a module lets a game use, and writes each type and member as one line, with every name in full. */
final class PublicApi {
    /** The modifiers that a caller or a subclass can depend on. */
    private static final int BINDING = Modifier.PROTECTED | Modifier.STATIC | Modifier.FINAL | Modifier.ABSTRACT;

    private PublicApi() {}

    /** Returns the visible types outside internal packages, in the jar or the folder that a class came from. */
    static List<Class<?>> typesBeside(Class<?> known) throws IOException, URISyntaxException {
        Path source = Path.of(
                known.getProtectionDomain().getCodeSource().getLocation().toURI());
        if (Files.isDirectory(source)) {
            return typesUnder(source);
        }
        try (FileSystem jar = FileSystems.newFileSystem(source)) {
            return typesUnder(jar.getPath("/"));
        }
    }

    /** Returns a type's own line, and then its members' in order. */
    static Stream<String> lines(Class<?> type) {
        List<String> members = new ArrayList<>();
        visible(type.getDeclaredConstructors())
                .forEach(made -> members.add(modifiers(made) + "new" + parameters(made)));
        // What a hidden superclass declares, a game reaches through this type.
        for (Class<?> owner = type; owner == type || (owner != null && !isApi(owner)); owner = owner.getSuperclass()) {
            visible(owner.getDeclaredFields()).forEach(field -> members.add(field(field)));
            visible(owner.getDeclaredMethods())
                    .filter(method -> !everyTypeHas(method))
                    .forEach(method -> members.add(method(method)));
        }
        return Stream.concat(Stream.of(declaration(type)), members.stream().sorted())
                .map(line -> type.getName() + ": " + line);
    }

    private static List<Class<?>> typesUnder(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.map(file -> root.relativize(file).toString().replaceAll("[/\\\\]", "."))
                    .filter(name -> name.endsWith(".class") && !name.contains(".internal."))
                    .<Class<?>>map(name -> load(name.substring(0, name.lastIndexOf('.'))))
                    .filter(PublicApi::isApi)
                    .sorted(Comparator.comparing(Class::getName))
                    .toList();
        }
    }

    private static Class<?> load(String name) {
        try {
            return Class.forName(name, /* initialize= */ false, PublicApi.class.getClassLoader());
        } catch (ClassNotFoundException missing) {
            throw new AssertionError(missing);
        }
    }

    private static boolean isApi(Class<?> type) {
        return isVisible(type.getModifiers())
                && !type.getName().contains(".internal.")
                && (type.getDeclaringClass() == null || isApi(type.getDeclaringClass()));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static <M extends Member> Stream<M> visible(M[] members) {
        return Arrays.stream(members).filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic());
    }

    private static boolean everyTypeHas(Method method) {
        return List.of("equals", "hashCode", "toString").contains(method.getName())
                || (method.getDeclaringClass().isEnum()
                        && List.of("values", "valueOf").contains(method.getName()));
    }

    private static String declaration(Class<?> type) {
        String kind;
        if (type.isEnum() || type.isRecord()) {
            kind = type.isEnum() ? "enum" : "record";
        } else {
            String openness = type.isSealed() ? "sealed " : Modifier.isFinal(type.getModifiers()) ? "final " : "";
            kind = openness + (type.isInterface() ? "interface" : "class");
        }
        Type parent = type.isEnum() || type.isRecord() ? null : type.getGenericSuperclass();
        return kind
                + clause(" extends ", Stream.ofNullable(parent).filter(each -> each != Object.class))
                + clause(" implements ", Arrays.stream(type.getGenericInterfaces()));
    }

    /** A constant's value is part of the line, because javac copies it into a game. */
    private static String field(Field field) {
        if (field.isEnumConstant()) {
            return field.getName();
        }
        String line = field.getName() + " -> " + modifiers(field) + name(field.getAnnotatedType());
        boolean constant = Modifier.isStatic(field.getModifiers())
                && (field.getType().isPrimitive() || field.getType() == String.class);
        try {
            return constant ? line + " = " + field.get(null) : line;
        } catch (IllegalAccessException hidden) {
            throw new AssertionError(hidden);
        }
    }

    private static String method(Method method) {
        return method.getName() + parameters(method) + " -> " + modifiers(method)
                + name(method.getAnnotatedReturnType());
    }

    private static String parameters(Executable code) {
        String list = Arrays.stream(code.getAnnotatedParameterTypes())
                .map(PublicApi::name)
                .collect(joining(", "));
        return "(" + (code.isVarArgs() ? list.replaceFirst("\\[]$", "...") : list) + ")"
                + clause(" throws ", Arrays.stream(code.getGenericExceptionTypes()));
    }

    private static String modifiers(Member member) {
        String words = Modifier.toString(member.getModifiers() & BINDING);
        return words.isEmpty() ? "" : words + " ";
    }

    private static String name(AnnotatedType type) {
        return (type.isAnnotationPresent(Nullable.class) ? "@Nullable " : "")
                + type.getType().getTypeName();
    }

    private static String clause(String keyword, Stream<Type> types) {
        String names = types.map(Type::getTypeName).collect(joining(", "));
        return names.isEmpty() ? "" : keyword + names;
    }
}
