package dev.orecord.release;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.nio.file.Path;

/** What this build made. */
final class Product {
    /** The top of the checkout, from this module, where Maven starts the tests. */
    static final Path ROOT = Path.of("..", "..");

    static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.orecord");

    private Product() {}
}
