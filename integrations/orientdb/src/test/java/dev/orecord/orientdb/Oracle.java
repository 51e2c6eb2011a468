package dev.orecord.orientdb;

import static com.google.common.truth.Truth.assertThat;

import com.orientechnologies.orient.core.config.OGlobalConfiguration;
import com.orientechnologies.orient.core.db.ODatabase;
import com.orientechnologies.orient.core.db.ODatabaseSession;
import com.orientechnologies.orient.core.db.ODatabaseType;
import com.orientechnologies.orient.core.db.OrientDB;
import com.orientechnologies.orient.core.db.OrientDBConfig;
import com.orientechnologies.orient.core.db.record.OIdentifiable;
import com.orientechnologies.orient.core.db.record.ORecordLazyMultiValue;
import com.orientechnologies.orient.core.db.record.ridbag.ORidBag;
import com.orientechnologies.orient.core.id.ORID;
import com.orientechnologies.orient.core.id.ORecordId;
import com.orientechnologies.orient.core.metadata.schema.OClass;
import com.orientechnologies.orient.core.metadata.schema.OType;
import com.orientechnologies.orient.core.record.impl.ODocument;
import com.orientechnologies.orient.core.record.impl.ODocumentInternal;
import com.orientechnologies.orient.core.serialization.OSerializableStream;
import com.orientechnologies.orient.core.serialization.serializer.record.binary.ORecordSerializerBinary;
import dev.orecord.runtime.CustomValue;
import dev.orecord.runtime.Document;
import dev.orecord.runtime.Rid;
import dev.orecord.runtime.RidBag;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Date;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.IntStream;

/** A real OrientDB in memory, whose schema has the ids that {@link Everything} is annotated with. */
final class Oracle implements AutoCloseable {
    /** What OrientDB instantiates for a CUSTOM value. */
    @SuppressWarnings("deprecation")
    public static final class Blob implements OSerializableStream {
        private static final long serialVersionUID = 1L;
        private byte[] bytes;

        @Override
        public byte[] toStream() {
            return bytes;
        }

        @Override
        public Blob fromStream(byte[] stored) {
            bytes = stored;
            return this;
        }
    }

    /** Written out here, and not taken from the serializer, so that a wrong type there would show. */
    private static final String DECLARED =
            "flag BOOLEAN,tiny BYTE,small SHORT,number INTEGER,big LONG,ratio FLOAT,measure DOUBLE,"
                    + "letter STRING,text STRING,blob BINARY,price DECIMAL,huge DECIMAL,at DATETIME,day DATE,color STRING,"
                    + "part EMBEDDED,pieces EMBEDDEDLIST,tags EMBEDDEDSET,nest EMBEDDEDMAP,link LINK,linkList LINKLIST,"
                    + "linkSet LINKSET,linkMap LINKMAP,bag LINKBAG,any ANY,onDay DATE,widened LONG,custom CUSTOM";

    final ODatabaseSession db;
    final ZoneId zone;
    private final OrientDB orient = new OrientDB("memory:", OrientDBConfig.defaultConfig());

    Oracle(ZoneId zone) {
        this.zone = zone;
        OGlobalConfiguration.DB_CUSTOM_SUPPORT.setValue(true);
        db = Databases.create(orient, "oracle", ODatabaseType.MEMORY);
        db.set(ODatabase.ATTRIBUTES.TIMEZONE, zone.getId());
        OClass everything = db.createClass("Everything");
        OClass part = db.createClass("Part");
        int id = 50;
        for (String declared : DECLARED.split(",", -1)) {
            String[] nameAndType = declared.split(" ", -1);
            declare(everything, nameAndType[0], OType.valueOf(nameAndType[1]), id++);
        }
        declare(part, "label", OType.STRING, 8200);
        declare(part, "parts", OType.EMBEDDEDLIST, 8201);
    }

    private void declare(OClass owner, String name, OType type, int id) {
        db.getMetadata().getSchema().createGlobalProperty(name, type, id);
        assertThat(owner.createProperty(name, type).getId()).isEqualTo(id);
    }

    byte[] write(ODocument document, int version) {
        ODocumentInternal.convertAllMultiValuesToTrackedVersions(document);
        return new ORecordSerializerBinary((byte) version).toStream(document);
    }

    ODocument read(byte[] bytes) {
        ODocument document = new ODocument("Everything");
        ORecordSerializerBinary.INSTANCE.fromStream(bytes, document, null);
        document.setLazyLoad(false);
        return document;
    }

    @SuppressWarnings("deprecation")
    byte[] storedBytes(ORID rid) {
        return db.<ODocument>load(rid).toStream();
    }

    ODocument document(Everything e) {
        ODocument document = new ODocument("Everything");
        document.setLazyLoad(false);
        Iterator<Object> values = Arrays.<Object>asList(
                        e.flag,
                        e.tiny,
                        e.small,
                        e.number,
                        e.big,
                        e.ratio,
                        e.measure,
                        e.letter,
                        e.text,
                        e.blob,
                        e.price,
                        e.huge,
                        e.at,
                        e.day,
                        e.color,
                        e.part,
                        e.pieces,
                        e.tags,
                        e.nest,
                        e.link,
                        e.linkList,
                        e.linkSet,
                        e.linkMap,
                        e.bag,
                        e.any,
                        e.onDay,
                        (long) e.widened,
                        e.custom)
                .iterator();
        for (String declared : DECLARED.split(",", -1)) {
            String name = declared.split(" ", -1)[0];
            Object value = convert(values.next());
            // Left to itself, OrientDB would take documents for links.
            if (value instanceof ODocument) {
                document.field(name, value, OType.EMBEDDED);
            } else if (name.equals("any") && value instanceof Map) {
                document.field(name, value, OType.EMBEDDEDMAP);
            } else if (name.equals("any") && value instanceof List) {
                document.field(name, value, OType.EMBEDDEDLIST);
            } else {
                document.field(name, value);
            }
        }
        return document.field("boxed", e.boxed)
                .field("uuid", convert(e.uuid))
                .field("duration", convert(e.duration))
                .field("numbers", convert(e.numbers))
                .field("words", convert(e.words))
                .field("nestedLinks", convert(e.nestedLinks))
                .field("maybe", e.maybe.orElse(null))
                .field("loose", convert(e.loose), OType.EMBEDDED);
    }

    /** What a user of OrientDB's own API would give it for one of our values. */
    private Object convert(Object value) {
        if (value instanceof Everything.Part part) {
            return new ODocument("Part")
                    .field("label", part.label())
                    .field("count", part.count())
                    .field("parts", convert(part.parts()));
        } else if (value instanceof Document source) {
            ODocument document = new ODocument();
            for (Document.Entry entry : source.entries()) {
                document.field(
                        entry.name().orElseThrow(),
                        convert(entry.value()),
                        entry.value() == null
                                ? null
                                : OType.valueOf(entry.type().orElseThrow().name()));
            }
            return document;
        } else if (value instanceof Map<?, ?> source) {
            Map<String, Object> map = new LinkedHashMap<>();
            source.forEach((key, item) -> map.put(key.toString(), convert(item)));
            return map;
        } else if (value instanceof Collection<?> source) {
            Collection<Object> items = source instanceof Set ? new LinkedHashSet<>() : new ArrayList<>();
            source.forEach(item -> items.add(convert(item)));
            return items;
        } else if (value instanceof RidBag source) {
            ORidBag bag = new ORidBag();
            source.links().forEach(link -> bag.add((OIdentifiable) convert(link)));
            return bag;
        }
        return convertScalar(value);
    }

    @SuppressWarnings("JavaUtilDate")
    private Object convertScalar(Object value) {
        if (value instanceof Rid link) {
            return new ORecordId(link.cluster(), link.position());
        } else if (value instanceof Instant instant) {
            return new Date(instant.toEpochMilli());
        } else if (value instanceof LocalDate day) {
            return Date.from(day.atTime(12, 0).atZone(zone).toInstant());
        } else if (value instanceof BigInteger integer) {
            return new BigDecimal(integer);
        } else if (value instanceof CustomValue custom) {
            return new Blob().fromStream(custom.bytes());
        } else if (value instanceof int[] numbers) {
            return new ArrayList<>(IntStream.of(numbers).boxed().toList());
        } else if (value instanceof String[] words) {
            return new ArrayList<>(Arrays.asList(words));
        }
        boolean isText = value instanceof Character
                || value instanceof Enum
                || value instanceof UUID
                || value instanceof Duration;
        return isText ? value.toString() : value;
    }

    /** A value of OrientDB's API as plain data that can be compared. */
    @SuppressWarnings("JavaUtilDate")
    Object plain(Object value) {
        if (value instanceof ODocument document) {
            document.setLazyLoad(false);
            Map<String, Object> fields = new TreeMap<>();
            for (String name : document.fieldNames()) {
                Object field = document.rawField(name);
                fields.put(
                        name,
                        field instanceof Date date && name.matches("day|onDay")
                                ? LocalDate.ofInstant(date.toInstant(), zone)
                                : plain(field));
            }
            return List.of(String.valueOf(document.getClassName()), fields);
        } else if (value instanceof ORecordLazyMultiValue links && !(value instanceof Map)) {
            List<Object> items = new ArrayList<>();
            links.rawIterator().forEachRemaining(link -> items.add(plain(link)));
            return items;
        } else if (value instanceof Map<?, ?> map) {
            if (map instanceof ORecordLazyMultiValue links) {
                links.setAutoConvertToRecord(false);
            }
            Map<Object, Object> entries = new HashMap<>();
            map.forEach((key, item) -> entries.put(key, plain(item)));
            return entries;
        } else if (value instanceof Collection<?> items) {
            return items.stream().map(this::plain).toList();
        } else if (value instanceof Blob blob) {
            return plain(blob.bytes);
        }
        return value instanceof byte[] bytes ? HexFormat.of().formatHex(bytes) : value;
    }

    @Override
    public void close() {
        db.activateOnCurrentThread();
        db.close();
        orient.close();
    }
}
