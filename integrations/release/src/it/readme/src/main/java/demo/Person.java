package demo;

import dev.orecord.annotations.OProperty;
import dev.orecord.annotations.ORecord;

@ORecord
public record Person(@OProperty(id = 0) String name, @OProperty(id = 20) String surname) {}
