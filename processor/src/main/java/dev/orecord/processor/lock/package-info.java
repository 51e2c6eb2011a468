/** The schema lock: each class's stored shape in a text file, and the changes to it that would lose data. */
@NullMarked
package dev.orecord.processor.lock;

import org.jspecify.annotations.NullMarked;
