/** The schema-driven format's records, and the calls that generated code makes. It may change in any release. */
@NullMarked
package dev.orecord.runtime.schemadriven.internal;

import org.jspecify.annotations.NullMarked;
