package dev.orecord.orientdb;

import static java.util.Objects.requireNonNull;

import com.orientechnologies.orient.core.metadata.schema.OType;
import com.orientechnologies.orient.core.metadata.security.OPropertyAccess;
import com.orientechnologies.orient.core.record.ORecordInternal;
import com.orientechnologies.orient.core.record.impl.ODocument;
import com.orientechnologies.orient.core.record.impl.ODocumentInternal;
import dev.orecord.runtime.Document;
import dev.orecord.runtime.RidBag;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Carries the differences between two values over to a stored document, and touches nothing else in it. */
final class Changes<T> {
    private final Binding<T> binding;

    Changes(Binding<T> binding) {
        this.binding = binding;
    }

    /** The old value is what the document is read as. */
    void apply(T oldValue, T newValue, ODocument stored) {
        String className = binding.byName.classNameOf(newValue);
        if (!className.equals(binding.classOf(stored))) {
            throw new IllegalArgumentException(
                    "The record " + stored.getIdentity() + " is of the class " + stored.getClassName()
                            + ", and cannot take a " + className + ". Insert a new record, and delete this one.");
        }
        byte[] bytes = binding.byName.write(newValue);
        Document before = binding.documents.read(binding.byName.write(oldValue));
        ODocument fresh = Binding.toDocument(bytes, className);
        apply(className, before, binding.documents.read(bytes), fresh, stored, binding.accessTo(stored));
        // An embedded record brings its first owner along, which would then be saved as a new record.
        ORecordInternal.getDirtyManager(stored).removeNew(fresh);
    }

    private void apply(
            String className,
            Document before,
            Document after,
            ODocument fresh,
            ODocument stored,
            @Nullable OPropertyAccess access) {
        Set<Document.Entry> unchanged = new HashSet<>(before.entries());
        for (Document.Entry entry : after.entries()) {
            String name = entry.name().orElseThrow();
            List<String> aliases = binding.schema.aliases(className, name);
            // A server does not say whether a field is absent or hidden.
            boolean mayBeHidden = access == null ? binding.db.isRemote() : !access.isReadable(name);
            String storedName = stored.hasProperty(name)
                    ? name
                    : aliases.stream().filter(stored::hasProperty).findFirst().orElse(name);
            // Under an alias, what is moved is written anew, and would lose what the class does not declare.
            boolean canStay = storedName.equals(name) || holdsRecords(entry.value());
            if (unchanged.contains(entry) && (stored.hasProperty(storedName) ? canStay : mayBeHidden)) {
                continue;
            }
            if (entry.value() instanceof RidBag bag && bag.isTree()) {
                TreeBags.requireSame(name, before.get(name), bag);
            } else if (before.get(name) instanceof Document old
                    && entry.value() instanceof Document inner
                    && !inner.className().isEmpty()
                    && inner.className().equals(old.className())
                    && ODocumentInternal.getRawProperty(stored, storedName) instanceof ODocument storedInner) {
                apply(inner.className(), old, inner, (ODocument) rawValue(fresh, name), storedInner, null);
            } else {
                set(name, entry, fresh, stored);
                aliases.stream().filter(stored::hasProperty).forEach(stored::removeProperty);
            }
        }
        // Only extra fields can go.
        before.entries().stream()
                .flatMap(entry -> entry.name().stream())
                .filter(name -> !after.has(name))
                .forEach(stored::removeProperty);
    }

    private static boolean holdsRecords(@Nullable Object value) {
        return value instanceof Document
                || value instanceof RidBag
                || (value instanceof Collection<?> items && items.stream().anyMatch(Changes::holdsRecords))
                || (value instanceof Map<?, ?> map && holdsRecords(map.values()));
    }

    private static Object rawValue(ODocument document, String name) {
        return requireNonNull(ODocumentInternal.getRawProperty(document, name));
    }

    private static void set(String name, Document.Entry entry, ODocument fresh, ODocument stored) {
        // OrientDB keeps an old value that equals the new one, as a set in another order does.
        stored.setProperty(name, null);
        if (entry.value() != null) {
            stored.setProperty(
                    name,
                    rawValue(fresh, name),
                    OType.valueOf(entry.type().orElseThrow().name()));
        }
    }
}
