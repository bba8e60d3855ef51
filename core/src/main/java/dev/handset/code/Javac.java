package dev.handset.code;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import dev.handset.declare.Mod;
import dev.handset.host.BadFileException;
import dev.handset.io.FileNames;
import dev.handset.language.Phrase;
import dev.handset.log.Log;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/**
 * The JDK's compiler, for one batch of files: it keeps the game's jars open until it is closed. This class cannot be
 * loaded on a runtime without the module {@code jdk.compiler}.
 */
final class Javac implements AutoCloseable {
    private static final List<String> OPTIONS = List.of("-proc:none", "-g", "-parameters", "-nowarn");

    private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    private final StandardJavaFileManager disk =
            compiler.getStandardFileManager(ignored -> {}, Locale.ROOT, StandardCharsets.UTF_8);

    Javac(List<Path> classPath) {
        try {
            disk.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
            // Otherwise sources and compiler plug-ins on the game's class path would take part.
            disk.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
            disk.setLocationFromPaths(StandardLocation.ANNOTATION_PROCESSOR_PATH, List.of());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Reads the annotation, which works while the classes of required mods are still unknown. */
    Header header(Path file, String source) {
        DiagnosticCollector<JavaFileObject> said = new DiagnosticCollector<>();
        JavacTask task = task(file, source, new MemoryFiles(disk, List.of()), said);
        CompilationUnitTree unit = parse(file, task);
        throwFirstError(file, said);
        String prefix = unit.getPackageName() == null ? "" : unit.getPackageName() + ".";
        for (Tree declared : unit.getTypeDecls()) {
            if (!(declared instanceof ClassTree named)) continue;
            String className = prefix + named.getSimpleName();
            TypeElement type = task.getElements().getTypeElement(className);
            if (type == null) continue;
            for (AnnotationMirror annotation : type.getAnnotationMirrors()) {
                if (!annotation.getAnnotationType().toString().equals(Mod.class.getName())) continue;
                Map<String, List<String>> elements = elements(annotation);
                if (!isComplete(elements)) throwFirstError(file, said);
                long start = Trees.instance(task).getSourcePositions().getStartPosition(unit, declared);
                return Header.of(file, (int) unit.getLineMap().getLineNumber(start), className, elements);
            }
        }
        throwFirstError(file, said);
        throw new BadFileException(file, Phrase.english("modFile.noModClass"));
    }

    Code compile(Path file, String source, Header header, List<Code> required) {
        DiagnosticCollector<JavaFileObject> said = new DiagnosticCollector<>();
        MemoryFiles files = new MemoryFiles(disk, required);
        boolean compiled = task(file, source, files, said).call();
        throwFirstError(file, said);
        if (!compiled) throw new BadFileException(file, Phrase.english("modFile.compilerGaveUp"));
        return new Code(header, files.written());
    }

    @Override
    public void close() {
        try {
            disk.close();
        } catch (IOException failure) {
            new Log().log(System.Logger.Level.DEBUG, "Closing the class path", failure);
        }
    }

    private JavacTask task(Path file, String source, MemoryFiles files, DiagnosticCollector<JavaFileObject> said) {
        List<JavaFileObject> sources = List.of(MemoryFiles.source(FileNames.of(file), source));
        return (JavacTask) compiler.getTask(Writer.nullWriter(), files, said, OPTIONS, null, sources);
    }

    private static CompilationUnitTree parse(Path file, JavacTask task) {
        try {
            return task.parse().iterator().next();
        } catch (IOException failure) {
            throw new BadFileException(file, failure);
        }
    }

    private static Map<String, List<String>> elements(AnnotationMirror annotation) {
        Map<String, List<String>> elements = new HashMap<>();
        annotation.getElementValues().forEach((element, value) -> {
            List<?> values = value.getValue() instanceof List<?> several ? several : List.of(value);
            elements.put(
                    element.getSimpleName().toString(),
                    values.stream()
                            .map(one -> String.valueOf(((AnnotationValue) one).getValue()))
                            .toList());
        });
        return elements;
    }

    /** False if javac could not work out a value, for which it puts in a text of its own. */
    private static boolean isComplete(Map<String, List<String>> elements) {
        return elements.values().stream().noneMatch(texts -> texts.contains("<error>"));
    }

    private static void throwFirstError(Path file, DiagnosticCollector<JavaFileObject> said) {
        for (Diagnostic<? extends JavaFileObject> error : said.getDiagnostics()) {
            if (error.getKind() != Diagnostic.Kind.ERROR) continue;
            String message = error.getMessage(Locale.ROOT)
                    .lines()
                    .map(line -> line.strip().replaceAll("\\s+", " ").replaceFirst("^symbol: ", ""))
                    .filter(line -> !line.isEmpty() && !line.startsWith("location:"))
                    .collect(Collectors.joining("; "))
                    .replaceFirst("symbol; ", "symbol: ");
            throw new BadFileException(file, (int) Math.max(0, error.getLineNumber()), message);
        }
    }
}
