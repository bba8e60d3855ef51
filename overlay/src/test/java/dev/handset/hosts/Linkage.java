package dev.handset.hosts;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Checks that the LWJGL on the class path has every method that a jar names, for scripts/check-install. A smoke test
 * reaches only some of them, and LWJGL's versions differ in their overloads.
 */
public final class Linkage {
    private static final Pattern METHOD = Pattern.compile("Methodref .*// +(org/lwjgl/\\S+\\.\\w+:\\S+)");

    private Linkage() {}

    public static void main(String[] arguments) throws IOException, ClassNotFoundException {
        List<String> options = new ArrayList<>(List.of("-v", "-cp", arguments[0]));
        try (ZipFile jar = new ZipFile(arguments[0])) {
            // The hook for input methods is loaded only where LWJGL has them.
            jar.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.startsWith("dev/") && name.endsWith(".class") && !name.contains("Preedit"))
                    .forEach(name -> options.add(name.replace(".class", "")));
        }
        StringWriter listing = new StringWriter();
        PrintWriter out = new PrintWriter(listing);
        ToolProvider.findFirst("javap").orElseThrow().run(out, out, options.toArray(String[]::new));
        TreeSet<String> methods = new TreeSet<>();
        METHOD.matcher(listing.toString()).results().forEach(match -> methods.add(match.group(1)));
        if (methods.size() < 100) throw new AssertionError("Too few methods were found: " + methods);
        List<String> missing = new ArrayList<>();
        for (String method : methods) {
            if (!exists(method.split("[.:]"))) missing.add(method);
        }
        if (!missing.isEmpty()) throw new AssertionError("This LWJGL lacks " + missing);
        System.out.println("passed: all " + methods.size() + " methods link on LWJGL " + arguments[1]);
    }

    /** {@code parts} are the class, the name and the descriptor. */
    private static boolean exists(String[] parts) throws ClassNotFoundException {
        Class<?> owner = Class.forName(parts[0].replace('/', '.'), false, Linkage.class.getClassLoader());
        return Stream.concat(Arrays.stream(owner.getMethods()), Arrays.stream(owner.getDeclaredMethods()))
                .anyMatch(method ->
                        method.getName().equals(parts[1]) && descriptor(method).equals(parts[2]));
    }

    private static String descriptor(Method method) {
        return MethodType.methodType(method.getReturnType(), method.getParameterTypes())
                .toMethodDescriptorString();
    }
}
