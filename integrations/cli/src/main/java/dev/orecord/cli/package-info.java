/** The command line. It has no API. */
@NullMarked
package dev.orecord.cli;

import org.jspecify.annotations.NullMarked;
