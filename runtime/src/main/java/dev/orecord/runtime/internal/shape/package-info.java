/**
 * How generated code describes a class to the runtime, in terms that no format owns. Not for users: it may change in
 * any release.
 */
@NullMarked
package dev.orecord.runtime.internal.shape;

import org.jspecify.annotations.NullMarked;
