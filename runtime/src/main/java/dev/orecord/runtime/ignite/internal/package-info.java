/** Ignite's values and objects, and the calls that generated code makes. It may change in any release. */
@NullMarked
package dev.orecord.runtime.ignite.internal;

import org.jspecify.annotations.NullMarked;
