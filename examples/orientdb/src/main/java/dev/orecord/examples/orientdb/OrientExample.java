package dev.orecord.examples.orientdb;

import com.orientechnologies.orient.core.db.ODatabaseSession;
import com.orientechnologies.orient.core.db.OrientDB;
import com.orientechnologies.orient.core.db.OrientDBConfig;
import com.orientechnologies.orient.core.sql.executor.OResultSet;
import dev.orecord.orientdb.OrientStore;
import dev.orecord.orientdb.Stored;
import dev.orecord.runtime.Rid;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;

/** Inserts, loads, updates and queries Java records in a database that lives in memory. */
public final class OrientExample {
    private OrientExample() {}

    public static void main(String[] args) {
        Logger.getLogger("").setLevel(Level.SEVERE);
        try (OrientDB orient = new OrientDB("memory:", OrientDBConfig.defaultConfig())) {
            orient.execute("create database fleet memory users (admin identified by 'admin' role admin)")
                    .close();
            try (ODatabaseSession db = orient.open("fleet", "admin", "admin")) {
                run(db);
            }
        }
    }

    private static void run(ODatabaseSession db) {
        OrientStore.createSchema(db, PilotSerializer.ORIENT_V1);
        OrientStore<Pilot> pilots = OrientStore.open(db, PilotSerializer.ORIENT_V1);

        Rid rid = pilots.insert(new Pilot("Han", 41, new Address("Corellia", "Coronet"), List.of("Falcon")));
        pilots.insert(new Pilot("Luke", 3, new Address("Tatooine", "Anchorhead"), List.of("X-wing", "T-16")));

        Stored<Pilot> han = pilots.load(rid).orElseThrow();
        System.out.println("Loaded:  " + han);
        System.out.println("Updated: " + pilots.update(han.withValue(han.value().afterMission())));

        try (Stream<Stored<Pilot>> found = pilots.query("select from Pilot where home.planet = ?", "Tatooine")) {
            found.forEach(pilot -> System.out.println("Found:   " + pilot.value()));
        }
        try (OResultSet rows = db.query("select name, missions from Pilot order by name")) {
            rows.forEachRemaining(row -> System.out.println("OrientDB itself reads " + row.toJSON()));
        }
    }
}
