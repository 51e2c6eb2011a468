/** What every format shares: {@link Codec}, its errors and limits, and the values that have no JDK type. */
@NullMarked
package dev.orecord.runtime;

import org.jspecify.annotations.NullMarked;
