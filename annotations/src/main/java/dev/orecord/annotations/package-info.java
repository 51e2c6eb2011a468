/** The annotations that ask for a generated serializer and shape what it stores. Start at {@link ORecord}.
 *
 * <p>None is {@code @Documented}, so a module that uses them on its API need not require this one transitively. */
@NullMarked
package dev.orecord.annotations;

import org.jspecify.annotations.NullMarked;
