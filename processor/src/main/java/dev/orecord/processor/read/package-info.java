/** Turns the compiler's view of a class into a model. No other package but the processor's own sees that view. */
@NullMarked
package dev.orecord.processor.read;

import org.jspecify.annotations.NullMarked;
