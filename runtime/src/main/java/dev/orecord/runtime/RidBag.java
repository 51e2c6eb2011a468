package dev.orecord.runtime;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * OrientDB's LINKBAG: the links from a vertex to its edges. A small bag holds its links inline. From 40 links on,
 * OrientDB moves them to a tree in other files, and the record keeps only a pointer to it.
 */
public final class RidBag {
    /**
     * Where OrientDB keeps the links of a large bag.
     *
     * @param fileId the tree's file
     * @param pageIndex the page of its root
     * @param pageOffset the root's offset in that page
     * @param size the size as stored, which OrientDB does not keep up to date
     * @param changes changes not yet applied to the tree; a stored bag has none
     */
    public record Tree(long fileId, long pageIndex, int pageOffset, int size, List<Change> changes) {
        /**
         * Copies the changes.
         *
         * @param fileId the tree's file
         * @param pageIndex the page of its root
         * @param pageOffset the root's offset in that page
         * @param size the size as stored
         * @param changes changes not yet applied to the tree
         */
        public Tree {
            changes = List.copyOf(changes);
        }
    }

    /**
     * A change to how often a tree holds one link.
     *
     * @param link the link
     * @param absolute whether the count replaces the tree's, or is added to it
     * @param count the new count, or the difference
     */
    public record Change(Rid link, boolean absolute, int count) {}

    private final List<Rid> links;
    private final @Nullable Tree tree;
    private final @Nullable UUID uuid;

    private RidBag(List<Rid> links, @Nullable Tree tree, @Nullable UUID uuid) {
        this.links = links;
        this.tree = tree;
        this.uuid = uuid;
    }

    /**
     * {@return an inline bag}
     *
     * @param links its links, in order; one may occur several times
     */
    public static RidBag of(Rid... links) {
        return of(List.of(links));
    }

    /**
     * {@return an inline bag}
     *
     * @param links its links, in order; one may occur several times
     */
    public static RidBag of(Collection<Rid> links) {
        return new RidBag(List.copyOf(links), null, null);
    }

    /**
     * {@return a bag whose links are in a tree}
     *
     * @param tree where the tree is
     */
    public static RidBag ofTree(Tree tree) {
        return new RidBag(List.of(), requireNonNull(tree), null);
    }

    /**
     * {@return this bag with the temporary id that OrientDB's network clients give it} Only V0 stores that id.
     *
     * @param uuid the id
     */
    public RidBag withUuid(UUID uuid) {
        return new RidBag(links, tree, requireNonNull(uuid));
    }

    /** {@return whether the links are in a tree, and so not in the record} */
    public boolean isTree() {
        return tree != null;
    }

    /**
     * {@return the links of an inline bag}
     *
     * @throws IllegalStateException if they are in a tree, so that such a bag never passes for an empty one
     */
    public List<Rid> links() {
        if (tree != null) {
            throw new IllegalStateException(
                    "This bag's links are in a tree outside the record. Check isTree(), and ask the database for them.");
        }
        return links;
    }

    /** {@return where the tree is, or empty for an inline bag} */
    public Optional<Tree> tree() {
        return Optional.ofNullable(tree);
    }

    /** {@return the temporary id, if the bag has one} */
    public Optional<UUID> uuid() {
        return Optional.ofNullable(uuid);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RidBag that
                && links.equals(that.links)
                && Objects.equals(tree, that.tree)
                && Objects.equals(uuid, that.uuid);
    }

    @Override
    public int hashCode() {
        return Objects.hash(links, tree, uuid);
    }

    @Override
    public String toString() {
        return "RidBag" + (tree == null ? links : "[" + tree + "]");
    }
}
