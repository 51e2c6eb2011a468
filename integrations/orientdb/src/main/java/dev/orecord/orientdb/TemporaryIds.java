package dev.orecord.orientdb;

import com.orientechnologies.orient.core.db.ODatabaseSession;
import com.orientechnologies.orient.core.id.ORID;
import com.orientechnologies.orient.core.id.ORecordId;
import com.orientechnologies.orient.core.tx.OTransaction;
import dev.orecord.runtime.Rid;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The ids that a store's last transaction gave out. OrientDB changes its own id objects on commit, and a Rid cannot. */
final class TemporaryIds {
    private final ODatabaseSession db;
    private final Map<Rid, ORID> inserted = new HashMap<>();
    private @Nullable OTransaction transaction;

    TemporaryIds(ODatabaseSession db) {
        this.db = db;
    }

    static Rid toRid(ORID id) {
        return Rid.of(id.getClusterId(), id.getClusterPosition());
    }

    /** Notes the id of a new record. */
    Rid note(ORID id) {
        Rid rid = toRid(id);
        if (!id.isPersistent()) {
            if (!db.getTransaction().equals(transaction)) {
                transaction = db.getTransaction();
                inserted.clear();
            }
            inserted.put(rid, id);
        }
        return rid;
    }

    Rid committed(Rid rid) {
        if (rid.position() >= 0) {
            return rid;
        }
        ORID id = inserted.get(rid);
        if (id == null || !id.isPersistent()) {
            throw new IllegalStateException(
                    rid + " is not a record that this store's last transaction inserted and committed");
        }
        return toRid(id);
    }

    ORID toId(Rid rid) {
        if (rid.position() < 0 && !db.getTransaction().isActive()) {
            throw new IllegalArgumentException(
                    rid + " is a temporary id, and its transaction has ended. Use committedRid.");
        }
        return new ORecordId(rid.cluster(), rid.position());
    }
}
