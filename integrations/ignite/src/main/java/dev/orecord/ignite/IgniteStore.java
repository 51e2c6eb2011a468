package dev.orecord.ignite;

import dev.orecord.runtime.ignite.IgniteCodec;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import javax.cache.Cache;
import org.apache.ignite.Ignite;
import org.apache.ignite.cache.query.QueryCursor;
import org.apache.ignite.client.IgniteClient;
import org.jspecify.annotations.Nullable;

/**
 * One cache, with ORecord's codecs in place of Ignite's marshaller. It takes the cluster's settings, whatever the codecs
 * were given, and registers their types, so that Ignite's own clients and SQL read the entries. It is thread-safe, and
 * on a transactional cache takes part in the calling thread's transaction. Each {@code open} creates an atomic cache if
 * there is none.
 *
 * @param <K> the keys
 * @param <V> the values
 */
public final class IgniteStore<K, V> {
    private final BinaryCache cache;
    private final Converter<K> keys;
    private final Converter<V> values;

    private IgniteStore(BinaryCache cache, Converter<K> keys, Converter<V> values) {
        this.cache = cache;
        this.keys = keys;
        this.values = values;
    }

    /**
     * {@return a store with annotated keys, on a node}
     *
     * @param <K> the keys
     * @param <V> the values
     * @param node a server or client node
     * @param cacheName the cache
     * @param keys the codec of the keys
     * @param values the codec of the values
     */
    public static <K, V> IgniteStore<K, V> open(
            Ignite node, String cacheName, IgniteCodec<K> keys, IgniteCodec<V> values) {
        Cluster cluster = new Cluster(Internals.of(node));
        return new IgniteStore<>(BinaryCache.of(node, cacheName), cluster.bind(keys), cluster.bind(values));
    }

    /**
     * {@return a store with plain keys, on a node}
     *
     * @param <K> the keys
     * @param <V> the values
     * @param node a server or client node
     * @param cacheName the cache
     * @param keys a class that Ignite's own marshaller writes, such as {@code String}, {@code Long} or {@code UUID}
     * @param values the codec of the values
     */
    public static <K, V> IgniteStore<K, V> open(Ignite node, String cacheName, Class<K> keys, IgniteCodec<V> values) {
        return new IgniteStore<>(
                BinaryCache.of(node, cacheName),
                Converter.plain(keys, node.binary()),
                new Cluster(Internals.of(node)).bind(values));
    }

    /**
     * {@return a store with annotated keys, on a thin client}
     *
     * @param <K> the keys
     * @param <V> the values
     * @param client a thin client
     * @param cacheName the cache
     * @param keys the codec of the keys
     * @param values the codec of the values
     */
    public static <K, V> IgniteStore<K, V> open(
            IgniteClient client, String cacheName, IgniteCodec<K> keys, IgniteCodec<V> values) {
        Cluster cluster = new Cluster(Internals.of(client));
        return new IgniteStore<>(BinaryCache.of(client, cacheName), cluster.bind(keys), cluster.bind(values));
    }

    /**
     * {@return a store with plain keys, on a thin client}
     *
     * @param <K> the keys
     * @param <V> the values
     * @param client a thin client
     * @param cacheName the cache
     * @param keys a class that Ignite's own marshaller writes, such as {@code String}, {@code Long} or {@code UUID}
     * @param values the codec of the values
     */
    public static <K, V> IgniteStore<K, V> open(
            IgniteClient client, String cacheName, Class<K> keys, IgniteCodec<V> values) {
        return new IgniteStore<>(
                BinaryCache.of(client, cacheName),
                Converter.plain(keys, client.binary()),
                new Cluster(Internals.of(client)).bind(values));
    }

    /**
     * Stores a value.
     *
     * @param key its key
     * @param value the value
     */
    public void put(K key, V value) {
        cache.put().accept(keys.toCache(key), values.toCache(value));
    }

    /**
     * Stores several values. Nothing is sent unless all can be written.
     *
     * @param entries the values by key, which Ignite locks in this order
     */
    public void putAll(Map<? extends K, ? extends V> entries) {
        Map<Object, Object> converted = new LinkedHashMap<>();
        entries.forEach((key, value) -> converted.put(keys.toCache(key), values.toCache(value)));
        cache.putAll().accept(converted);
    }

    /**
     * {@return the value of a key, or null if there is none}
     *
     * @param key the key
     */
    public @Nullable V get(K key) {
        Object found = cache.get().apply(keys.toCache(key));
        return found == null ? null : values.fromCache(found);
    }

    /**
     * {@return the values of those keys that have one, in the order of the keys}
     *
     * @param wanted the keys
     */
    public Map<K, V> getAll(Collection<? extends K> wanted) {
        Map<Object, K> converted = convert(wanted);
        Map<Object, Object> found = cache.getAll().apply(converted.keySet());
        Map<K, V> result = new LinkedHashMap<>();
        converted.forEach((stored, key) -> {
            Object value = found.get(stored);
            if (value != null) {
                result.put(key, values.fromCache(value));
            }
        });
        return result;
    }

    /**
     * {@return whether a key has a value}
     *
     * @param key the key
     */
    public boolean containsKey(K key) {
        return cache.containsKey().test(keys.toCache(key));
    }

    /**
     * Removes the value of a key.
     *
     * @param key the key
     * @return whether it had one
     */
    public boolean remove(K key) {
        return cache.remove().test(keys.toCache(key));
    }

    /**
     * Removes the values of several keys.
     *
     * @param unwanted the keys
     */
    public void removeAll(Collection<? extends K> unwanted) {
        cache.removeAll().accept(convert(unwanted).keySet());
    }

    /** {@return every entry, in no order, fetched a page at a time} Close the stream unless it is read to its end. */
    public Stream<Map.Entry<K, V>> scan() {
        QueryCursor<Cache.Entry<Object, Object>> cursor = cache.scan().get();
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(cursor.iterator(), Spliterator.NONNULL), false)
                .map(entry -> Map.entry(keys.fromCache(entry.getKey()), values.fromCache(entry.getValue())))
                .onClose(cursor::close);
    }

    private Map<Object, K> convert(Collection<? extends K> some) {
        Map<Object, K> converted = new LinkedHashMap<>();
        some.forEach(key -> converted.put(keys.toCache(key), key));
        return converted;
    }
}
