package dev.orecord.examples.orientdb;

import dev.orecord.annotations.ORecord;

/** Embedded in a {@link Pilot}. */
@ORecord
record Address(String planet, String city) {}
