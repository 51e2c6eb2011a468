package dev.orecord.examples.orientdb;

import dev.orecord.annotations.ORecord;
import java.util.List;

/** It needs no ids: a store uses the database's own. */
@ORecord
record Pilot(String name, int missions, Address home, List<String> ships) {
    Pilot afterMission() {
        return new Pilot(name, missions + 1, home, ships);
    }
}
