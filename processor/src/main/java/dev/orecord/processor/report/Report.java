package dev.orecord.processor.report;

import dev.orecord.processor.model.Site;
import java.util.ArrayList;
import java.util.List;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** The mistakes found in one class. They are printed only once it is certain that no later round will mend them. */
public final class Report {
    /** One diagnostic. A site of null means the compilation as a whole. */
    public record Finding(@Nullable Site site, String message, Diagnostic.Kind kind) {}

    private final List<Finding> findings = new ArrayList<>();

    public Report() {}

    public void error(@Nullable Site site, Mistake mistake, Object... arguments) {
        findings.add(new Finding(site, mistake.message(arguments), Diagnostic.Kind.ERROR));
    }

    public void warning(Site site, Mistake mistake, Object... arguments) {
        findings.add(new Finding(site, mistake.message(arguments), Diagnostic.Kind.WARNING));
    }

    /** For what is a mistake only in some uses, and so must not fail a build that treats warnings as errors. */
    public void note(Site site, Mistake mistake, Object... arguments) {
        findings.add(new Finding(site, mistake.message(arguments), Diagnostic.Kind.NOTE));
    }

    public boolean hasErrors() {
        return errorCount() > 0;
    }

    public long errorCount() {
        return findings.stream()
                .filter(finding -> finding.kind == Diagnostic.Kind.ERROR)
                .count();
    }

    public List<Finding> findings() {
        return List.copyOf(findings);
    }
}
