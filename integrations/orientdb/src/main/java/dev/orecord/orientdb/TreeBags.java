package dev.orecord.orientdb;

import com.orientechnologies.orient.core.db.record.ridbag.ORidBag;
import com.orientechnologies.orient.core.record.impl.ODocument;
import com.orientechnologies.orient.core.storage.index.sbtreebonsai.local.OBonsaiBucketPointer;
import com.orientechnologies.orient.core.storage.ridbag.sbtree.OBonsaiCollectionPointer;
import dev.orecord.runtime.RidBag;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Bags whose links are outside their record. A tree belongs to one record, and two that shared it would corrupt it. */
final class TreeBags {
    private TreeBags() {}

    static RidBag of(ORidBag bag) {
        OBonsaiCollectionPointer tree = Objects.requireNonNullElse(bag.getPointer(), OBonsaiCollectionPointer.INVALID);
        OBonsaiBucketPointer root = tree.getRootPointer();
        return RidBag.ofTree(
                new RidBag.Tree(tree.getFileId(), root.getPageIndex(), root.getPageOffset(), 0, List.of()));
    }

    /** Refuses a new record that has one. */
    static void refuse(ODocument document) {
        for (Map.Entry<String, Object> field : document) {
            if (field.getValue() instanceof ORidBag bag && !bag.isEmbedded()) {
                throw foreign(field.getKey());
            }
        }
    }

    /** Refuses one that is not the field's own already. */
    static void requireSame(String name, @Nullable Object old, RidBag bag) {
        if (!(old instanceof RidBag own) || !placeOf(own).equals(placeOf(bag))) {
            throw foreign(name);
        }
    }

    /** Where the tree is, without the size that moves with each edge. */
    private static Optional<List<Long>> placeOf(RidBag bag) {
        return bag.tree().map(tree -> List.of(tree.fileId(), tree.pageIndex(), (long) tree.pageOffset()));
    }

    private static IllegalArgumentException foreign(String name) {
        return new IllegalArgumentException("'" + name
                + "' holds a bag whose tree belongs to another record. Give it a bag of the links themselves.");
    }
}
