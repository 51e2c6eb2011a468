package dev.orecord.examples.quickstart;

import dev.orecord.annotations.OProperty;
import dev.orecord.annotations.ORecord;

/** Compiling this class generates {@code PersonSerializer}. */
@ORecord
record Person(
        @OProperty(id = 0) String name, @OProperty(id = 20) String surname) {}
