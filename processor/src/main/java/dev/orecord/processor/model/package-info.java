/** What the processor knows about an annotated class: immutable, and free of the compiler's API. */
@NullMarked
package dev.orecord.processor.model;

import org.jspecify.annotations.NullMarked;
