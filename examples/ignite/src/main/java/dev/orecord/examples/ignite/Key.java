package dev.orecord.examples.ignite;

import dev.orecord.annotations.Format;
import dev.orecord.annotations.OAffinityKey;
import dev.orecord.annotations.ORecord;

/** Ships of one fleet are kept on one node. */
@ORecord(formats = Format.IGNITE)
record Key(@OAffinityKey String fleet, int number) {}
