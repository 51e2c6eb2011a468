/**
 * OrientDB's encodings of values, which the schema-driven format shares. Not for users: it may change in any release.
 */
@NullMarked
package dev.orecord.runtime.orient.internal.value;

import org.jspecify.annotations.NullMarked;
