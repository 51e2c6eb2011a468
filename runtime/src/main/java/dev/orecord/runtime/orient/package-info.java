/** OrientDB's binary record formats, V0 and V1. */
@NullMarked
package dev.orecord.runtime.orient;

import org.jspecify.annotations.NullMarked;
