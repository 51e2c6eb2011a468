package dev.orecord.processor;

import static java.util.Objects.requireNonNull;

import dev.orecord.processor.read.ElementSite;
import dev.orecord.processor.report.Report;
import java.util.HashSet;
import java.util.Set;
import javax.annotation.processing.Messager;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;

/** Hands findings to the compiler, each once, on an element that has a line in the source. */
final class Printer {
    private final Messager messager;
    private final Set<String> sources = new HashSet<>();
    private final Set<String> printed = new HashSet<>();

    private boolean hasPrintedErrors;

    Printer(Messager messager) {
        this.messager = messager;
    }

    void noteSources(RoundEnvironment round) {
        for (Element root : round.getRootElements()) {
            sources.add(root.toString());
        }
    }

    /** Whether an element is in a source file of this compilation, as against a class file. */
    boolean isInSource(Element element) {
        Element top = element;
        while (top.getEnclosingElement() instanceof TypeElement outer) {
            top = outer;
        }
        return sources.contains(top.toString());
    }

    boolean hasPrintedErrors() {
        return hasPrintedErrors;
    }

    void print(Report report) {
        hasPrintedErrors |= report.hasErrors();
        for (Report.Finding finding : report.findings()) {
            Diagnostic.Kind kind = finding.kind();
            if (finding.site() instanceof ElementSite site) {
                print(kind, finding.message(), site);
            } else if (printed.add(finding.message())) {
                messager.printMessage(kind, finding.message());
            }
        }
    }

    private void print(Diagnostic.Kind kind, String message, ElementSite site) {
        Element element = current(isInSource(site.element()) ? site.element() : site.fallback());
        // A superclass's mistake is found again in each subclass, and a lock's in each format.
        if (printed.add(element.getEnclosingElement() + " " + element + " " + message)) {
            messager.printMessage(kind, message, element);
        }
    }

    /** In javac each round has new elements for fields, and only the latest has a line. */
    private static Element current(Element element) {
        if (element.getKind() != ElementKind.FIELD) {
            return element;
        }
        return ElementFilter.fieldsIn(
                        requireNonNull(element.getEnclosingElement()).getEnclosedElements())
                .stream()
                .filter(field -> field.getSimpleName().contentEquals(element.getSimpleName()))
                .<Element>map(field -> field)
                .findFirst()
                .orElse(element);
    }
}
