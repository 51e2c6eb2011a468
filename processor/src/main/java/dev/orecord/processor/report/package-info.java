/** Everything that the processor can say about a user's code. */
@NullMarked
package dev.orecord.processor.report;

import org.jspecify.annotations.NullMarked;
