package dev.orecord.processor;

import dev.orecord.processor.read.ElementSite;
import dev.orecord.processor.report.Report;
import java.util.HashSet;
import java.util.Set;
import javax.annotation.processing.Messager;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;

/** Hands findings to the compiler, each once, on an element that has a line in the source. */
final class Printer {
    private final Messager messager;
    private final Set<String> sources = new HashSet<>();
    private final Set<String> printed = new HashSet<>();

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

    void print(Report report) {
        for (Report.Finding finding : report.findings()) {
            Diagnostic.Kind kind = finding.isError() ? Diagnostic.Kind.ERROR : Diagnostic.Kind.WARNING;
            if (finding.site() instanceof ElementSite site) {
                print(kind, finding.message(), site);
            } else if (printed.add(finding.message())) {
                messager.printMessage(kind, finding.message());
            }
        }
    }

    private void print(Diagnostic.Kind kind, String message, ElementSite site) {
        boolean hasLine = isInSource(site.element());
        Element element = hasLine ? site.element() : site.fallback();
        // A superclass's mistake is found again in each subclass.
        if (printed.add(element.getEnclosingElement() + " " + element + " " + message)) {
            messager.printMessage(kind, message, element, hasLine ? site.annotation() : null);
        }
    }
}
