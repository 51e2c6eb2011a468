/** The annotation processor. Data flows one way: source, model, checks, emitters, generated class. */
@NullMarked
package dev.orecord.processor;

import org.jspecify.annotations.NullMarked;
