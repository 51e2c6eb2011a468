/** OrientDB's records: their headers, and the calls that generated code makes. It may change in any release. */
@NullMarked
package dev.orecord.runtime.orient.internal;

import org.jspecify.annotations.NullMarked;
