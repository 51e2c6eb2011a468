package dev.orecord.processor.report;

import dev.orecord.processor.model.Site;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The mistakes found in one class. They are printed only once it is certain that no later round will mend them. */
public final class Report {
    /** One diagnostic. A site of null means the compilation as a whole. */
    public record Finding(@Nullable Site site, String message, boolean isError) {}

    private final List<Finding> findings = new ArrayList<>();

    public Report() {}

    public void error(@Nullable Site site, Mistake mistake, Object... arguments) {
        findings.add(new Finding(site, mistake.message(arguments), true));
    }

    public void warning(Site site, Mistake mistake, Object... arguments) {
        findings.add(new Finding(site, mistake.message(arguments), false));
    }

    public boolean hasErrors() {
        return findings.stream().anyMatch(Finding::isError);
    }

    public List<Finding> findings() {
        return List.copyOf(findings);
    }
}
