package dev.orecord.ignite;

import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javax.cache.Cache;
import org.apache.ignite.Ignite;
import org.apache.ignite.IgniteCache;
import org.apache.ignite.cache.query.QueryCursor;
import org.apache.ignite.cache.query.ScanQuery;
import org.apache.ignite.client.ClientCache;
import org.apache.ignite.client.IgniteClient;
import org.jspecify.annotations.Nullable;

/** The operations that a node's cache and a thin client's both have, on binary objects. Ignite gives them no common type. */
record BinaryCache(
        BiConsumer<Object, Object> put,
        Consumer<Map<Object, Object>> putAll,
        Function<Object, @Nullable Object> get,
        Function<Set<Object>, Map<Object, Object>> getAll,
        Predicate<Object> containsKey,
        Predicate<Object> remove,
        Consumer<Set<Object>> removeAll,
        Supplier<QueryCursor<Cache.Entry<Object, Object>>> scan) {
    static BinaryCache of(Ignite node, String name) {
        IgniteCache<Object, Object> cache = node.getOrCreateCache(name).withKeepBinary();
        return new BinaryCache(
                cache::put,
                cache::putAll,
                cache::get,
                cache::getAll,
                cache::containsKey,
                cache::remove,
                cache::removeAll,
                () -> cache.query(new ScanQuery<>()));
    }

    static BinaryCache of(IgniteClient client, String name) {
        ClientCache<Object, Object> cache = client.getOrCreateCache(name).withKeepBinary();
        return new BinaryCache(
                cache::put,
                cache::putAll,
                cache::get,
                cache::getAll,
                cache::containsKey,
                cache::remove,
                cache::removeAll,
                () -> cache.query(new ScanQuery<>()));
    }
}
