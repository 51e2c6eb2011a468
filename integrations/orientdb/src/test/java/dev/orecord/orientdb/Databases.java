package dev.orecord.orientdb;

import com.orientechnologies.orient.core.config.OGlobalConfiguration;
import com.orientechnologies.orient.core.db.ODatabaseSession;
import com.orientechnologies.orient.core.db.ODatabaseType;
import com.orientechnologies.orient.core.db.OrientDB;
import com.orientechnologies.orient.server.OServer;
import java.nio.file.Path;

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

    /** A server on a free port of 127.0.0.1, with no plug-ins, and so no multicast. */
    static OServer startServer(Path folder) throws Exception {
        OServer server = new OServer(false);
        server.setServerRootDirectory(folder.toString());
        server.startup("""
    <orient-server>
      <network>
        <protocols>
          <protocol name="binary"
              implementation="com.orientechnologies.orient.server.network.protocol.binary.ONetworkProtocolBinary"/>
        </protocols>
        <listeners><listener protocol="binary" ip-address="127.0.0.1" port-range="42424-42524"/></listeners>
      </network>
      <users><user name="root" password="root" resources="*"/></users>
      <properties>
                    <entry name="server.database.path" value="%s"/>
                    <entry name="plugin.dynamic" value="false"/>
                  </properties>
      <isAfterFirstTime>true</isAfterFirstTime>
    </orient-server>""".formatted(folder));
        return server.activate();
    }

    static int portOf(OServer server) {
        return server.getNetworkListeners().get(0).getInboundAddr().getPort();
    }
}
