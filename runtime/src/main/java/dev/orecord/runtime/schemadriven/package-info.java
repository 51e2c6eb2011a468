/** The schema-driven format, in which a class's fixed-length fields cost no header bytes and sit at known offsets. */
@NullMarked
package dev.orecord.runtime.schemadriven;

import org.jspecify.annotations.NullMarked;
