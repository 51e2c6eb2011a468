/** Stores annotated classes in an Apache Ignite 2.x cluster, from a node or a thin client. */
@NullMarked
package dev.orecord.ignite;

import org.jspecify.annotations.NullMarked;
