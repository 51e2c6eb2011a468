/** The rules that a model must meet before code is generated from it. */
@NullMarked
package dev.orecord.processor.check;

import org.jspecify.annotations.NullMarked;
