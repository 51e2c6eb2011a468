/** The annotations that ask for a generated serializer and shape what it stores. Start at {@link ORecord}. */
@NullMarked
package dev.orecord.annotations;

import org.jspecify.annotations.NullMarked;
