package dev.orecord.examples.ignite;

import dev.orecord.annotations.Format;
import dev.orecord.annotations.ORecord;
import java.util.List;

/** A Java record, which Ignite's own marshaller cannot write. */
@ORecord(formats = Format.IGNITE)
record Ship(String name, double parsecs, List<String> crew) {}
