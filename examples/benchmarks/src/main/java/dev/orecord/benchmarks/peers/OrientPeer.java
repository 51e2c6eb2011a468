package dev.orecord.benchmarks.peers;

import static java.util.Objects.requireNonNull;

import com.orientechnologies.orient.core.config.OGlobalConfiguration;
import com.orientechnologies.orient.core.db.ODatabaseSession;
import com.orientechnologies.orient.core.db.OrientDB;
import com.orientechnologies.orient.core.db.OrientDBConfig;
import com.orientechnologies.orient.core.metadata.schema.OClass;
import com.orientechnologies.orient.core.metadata.schema.OType;
import com.orientechnologies.orient.core.record.impl.ODocument;
import com.orientechnologies.orient.core.serialization.serializer.record.binary.ORecordSerializerBinary;
import dev.orecord.benchmarks.model.Flat;
import dev.orecord.benchmarks.model.Image;
import dev.orecord.benchmarks.model.Media;
import dev.orecord.benchmarks.model.MediaContent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * OrientDB's V0 serializer, through a document whose class declares its properties. The fields are copied by cached
 * reflection, which costs a few nanoseconds each, beside the hundred or so of a document's field.
 */
public final class OrientPeer implements Contender {
    private static final ORecordSerializerBinary V0 = new ORecordSerializerBinary((byte) 0);
    private static final Map<Class<?>, java.lang.reflect.Field[]> FIELDS = new HashMap<>();

    private final Class<?> type;

    private OrientPeer(Class<?> type) {
        this.type = type;
    }

    /** Opens a new database in memory on this thread. */
    public static ODatabaseSession open(OrientDB orient) {
        OGlobalConfiguration.SECURITY_USER_PASSWORD_SALT_ITERATIONS.setValue(10);
        orient.execute("create database bench memory users (admin identified by 'admin' role admin)")
                .close();
        return orient.open("bench", "admin", "admin");
    }

    static Function<Class<?>, Contender> create() {
        ODatabaseSession db = open(new OrientDB("memory:", OrientDBConfig.defaultConfig()));
        Set<Class<?>> declared = new HashSet<>();
        return type -> {
            List<Class<?>> classes =
                    type == MediaContent.class ? List.of(type, Media.class, Image.class) : List.of(type);
            classes.stream().filter(declared::add).forEach(each -> declare(db, each));
            return new OrientPeer(type);
        };
    }

    private static void declare(ODatabaseSession db, Class<?> type) {
        OClass declared = db.createClass(type.getSimpleName());
        FIELDS.put(type, type.getFields());
        for (java.lang.reflect.Field field : fieldsOf(type)) {
            field.setAccessible(true);
            Class<?> held = field.getType();
            declared.createProperty(
                    field.getName(),
                    held.isEnum() ? OType.STRING : held == Media.class ? OType.EMBEDDED : OType.getTypeByClass(held));
        }
    }

    private static java.lang.reflect.Field[] fieldsOf(Class<?> type) {
        return requireNonNull(FIELDS.get(type));
    }

    @Override
    public byte[] write(Object value) throws IllegalAccessException {
        return V0.toStream(document(value));
    }

    private static ODocument document(Object object) throws IllegalAccessException {
        ODocument document = new ODocument(object.getClass().getSimpleName());
        for (java.lang.reflect.Field field : fieldsOf(object.getClass())) {
            Object value = field.get(object);
            if (value instanceof Media) {
                value = document(value);
            } else if (field.getName().equals("images") && value instanceof List<?> images) {
                List<ODocument> documents = new ArrayList<>(images.size());
                for (Object image : images) {
                    documents.add(document(image));
                }
                value = documents;
            }
            document.field(field.getName(), value instanceof Enum<?> constant ? constant.name() : value);
        }
        return document;
    }

    @Override
    public Object read(byte[] bytes) throws ReflectiveOperationException {
        ODocument document = new ODocument();
        V0.fromStream(bytes, document, null);
        return object(type, document);
    }

    private static Object object(Class<?> type, ODocument document) throws ReflectiveOperationException {
        Object object = type == Flat.class
                ? new Flat()
                : type == Image.class
                        ? new Image()
                        : type == Media.class
                                ? new Media()
                                : type.getConstructor().newInstance();
        for (java.lang.reflect.Field field : fieldsOf(type)) {
            Object value = document.field(field.getName());
            field.set(object, value == null || field.getType().isPrimitive() ? value : convert(field.getType(), value));
        }
        return object;
    }

    private static Object convert(Class<?> type, Object value) throws ReflectiveOperationException {
        if (value instanceof String text) {
            return type == Image.Size.class
                    ? Image.Size.valueOf(text)
                    : type == Media.Player.class ? Media.Player.valueOf(text) : text;
        } else if (value instanceof ODocument document) {
            return object(type, document);
        } else if (value instanceof Map<?, ?> map) {
            return new HashMap<>(map);
        }
        List<?> items = (List<?>) value;
        if (type == int[].class) {
            return items.stream().mapToInt(Integer.class::cast).toArray();
        } else if (type == long[].class) {
            return items.stream().mapToLong(Long.class::cast).toArray();
        } else if (type == double[].class) {
            return items.stream().mapToDouble(Double.class::cast).toArray();
        }
        List<Object> list = new ArrayList<>(items.size());
        for (Object item : items) {
            list.add(item instanceof ODocument image ? object(Image.class, image) : item);
        }
        return list;
    }
}
