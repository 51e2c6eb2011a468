/** Buffers, faults and conversions that every format uses. Not for users: it may change in any release. */
@NullMarked
package dev.orecord.runtime.internal;

import org.jspecify.annotations.NullMarked;
