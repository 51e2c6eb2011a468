/** Turns a model into the source of its serializer. */
@NullMarked
package dev.orecord.processor.emit;

import org.jspecify.annotations.NullMarked;
