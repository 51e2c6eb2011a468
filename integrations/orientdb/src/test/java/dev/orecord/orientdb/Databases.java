package dev.orecord.orientdb;

import com.orientechnologies.orient.core.config.OGlobalConfiguration;
import com.orientechnologies.orient.core.db.ODatabaseSession;
import com.orientechnologies.orient.core.db.ODatabaseType;
import com.orientechnologies.orient.core.db.OrientDB;

/** Makes databases for tests. */
final class Databases {
    private Databases() {}

    static ODatabaseSession create(OrientDB orient, String name, ODatabaseType type) {
        // The default of 65,536 rounds costs a second for each user.
        OGlobalConfiguration.SECURITY_USER_PASSWORD_SALT_ITERATIONS.setValue(10);
        orient.execute("create database " + name + " " + type + " users (admin identified by 'admin' role admin)")
                .close();
        return orient.open(name, "admin", "admin");
    }
}
