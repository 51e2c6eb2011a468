/** Stores annotated classes in an OrientDB 3.2 database, embedded or remote. */
@NullMarked
package dev.orecord.orientdb;

import org.jspecify.annotations.NullMarked;
