/** Apache Ignite 2.x binary objects, with no Ignite jar. */
@NullMarked
package dev.orecord.runtime.ignite;

import org.jspecify.annotations.NullMarked;
