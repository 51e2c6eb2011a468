package dev.orecord.cli;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.orientechnologies.orient.core.config.OGlobalConfiguration;
import com.orientechnologies.orient.core.db.ODatabaseSession;
import com.orientechnologies.orient.core.db.OrientDB;
import com.orientechnologies.orient.core.metadata.schema.OClass;
import com.orientechnologies.orient.core.metadata.schema.OSchema;
import com.orientechnologies.orient.core.metadata.schema.OType;
import com.orientechnologies.orient.core.record.OVertex;
import com.orientechnologies.orient.core.record.impl.ODocument;
import dev.orecord.runtime.orient.OrientCodec;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** A database's schema and records, awkward on purpose, and the check that imported classes read them. */
final class Fleet {
    static final String PASSWORD = "open sesame";
    static final String ODD_CLASS = "my \"odd\" */ $L\u202e class";

    private static final List<String> ODD_FIELDS = List.of(
            "class",
            "first-name",
            "first_name",
            "firstName",
            "FirstName",
            "2nd",
            "otherFields",
            "q\"*/\\u000a$L",
            "gr\u00f6\u00dfe",
            "a\u202eb",
            "java",
            "_",
            "URLPath");
    private static final List<String> ODD_CLASSES = List.of(
            ODD_CLASS,
            "String",
            "Document",
            "List",
            "PersonSerializer",
            "person_",
            "class",
            "9",
            "\u041a\u043e\u0442",
            "Fields",
            "ORecord",
            "Con");

    private Fleet() {}

    static void create(OrientDB orient, String name) {
        // The default of 65,536 rounds costs a second for each user.
        OGlobalConfiguration.SECURITY_USER_PASSWORD_SALT_ITERATIONS.setValue(10);
        orient.execute("create database " + name + " plocal users (admin identified by '" + PASSWORD + "' role admin)")
                .close();
        try (ODatabaseSession db = orient.open(name, "admin", PASSWORD)) {
            // Each cluster is several files on disk.
            db.command("alter database minimumclusters 1").close();
            declare(db.getMetadata().getSchema());
            fill(db);
        }
    }

    private static void declare(OSchema schema) {
        OClass address = schema.createAbstractClass("Address");
        address.createProperty("city", OType.STRING);
        schema.createClass("Dock", address).createProperty("bay", OType.INTEGER);
        OClass being = schema.createAbstractClass("Being", schema.getClass("V"));
        being.createProperty("name", OType.STRING);
        OClass dated = schema.createAbstractClass("Dated");
        dated.createProperty("born", OType.DATE);
        OClass person = schema.createClass("Person", being, dated);
        person.createProperty("name", OType.STRING);
        person.createProperty("home", OType.EMBEDDED, address);
        person.createProperty("past", OType.EMBEDDEDLIST, address);
        person.createProperty("since", OType.EMBEDDED, dated);
        person.createProperty("friend", OType.LINK, person);
        person.createProperty("seen", OType.EMBEDDEDLIST, OType.LINK);
        person.createProperty("scores", OType.EMBEDDEDMAP, OType.LONG);
        person.createProperty("tags", OType.EMBEDDEDSET, OType.STRING);
        person.createProperty("bell\u0007name", OType.STRING);
        schema.createClass("Pilot", person).createProperty("Name", OType.STRING);

        OClass everything = schema.createAbstractClass("Everything");
        Stream.of(OType.values()).forEach(type -> everything.createProperty("a" + type, type));
        ODD_CLASSES.forEach(name -> schema.createAbstractClass(name, everything));
        OClass odd = schema.getClass(ODD_CLASS);
        ODD_FIELDS.forEach(name -> odd.createProperty(name, OType.STRING));
        schema.createClass("Oddity", odd);
    }

    private static void fill(ODatabaseSession db) {
        ODocument dock = new ODocument("Dock").field("city", "Mos Eisley").field("bay", 94);
        OVertex han = db.newVertex("Pilot");
        han.setProperty("name", "Han");
        han.setProperty("Name", "Solo");
        han.setProperty("born", java.sql.Date.valueOf("1977-05-25"));
        han.setProperty("home", dock, OType.EMBEDDED);
        han.setProperty("past", List.of(new ODocument("Dock").field("city", "Coronet")));
        han.setProperty("scores", Map.of("kessel", 12L));
        han.setProperty("tags", Set.of("smuggler"));
        han.setProperty("bell\u0007name", "ring");
        han.setProperty("undeclared", true);
        db.save(han);

        ODocument odd = new ODocument("Oddity");
        ODD_FIELDS.forEach(name -> odd.setProperty(name, "value of " + name));
        odd.setProperty("aLINK", han.getIdentity());
        odd.setProperty("aLINKLIST", List.of(han.getIdentity()));
        odd.setProperty("aDECIMAL", new BigDecimal("1.10"));
        odd.setProperty("aANY", 5L);
        db.save(odd);
    }

    @SuppressWarnings("deprecation") // There is no other way to them.
    static byte[] storedBytes(ODatabaseSession db, String className) {
        return db.browseClass(className).next().toStream();
    }

    /** Compiles imported sources with the processor, and fails on any warning. */
    static URLClassLoader compile(Path sources, Path classes) throws IOException {
        List<String> args = new ArrayList<>(List.of(
                "-Xlint:all,-processing,-path",
                "-Werror",
                "-encoding",
                "UTF-8",
                "-processor",
                "dev.orecord.processor.ORecordProcessor",
                "-d",
                Files.createDirectories(classes).toString()));
        try (Stream<Path> files = Files.walk(sources)) {
            files.filter(Files::isRegularFile).forEach(file -> args.add(file.toString()));
        }
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int code = ToolProvider.getSystemJavaCompiler().run(null, messages, messages, args.toArray(String[]::new));
        assertThat(messages.toString(UTF_8)).isEmpty();
        assertThat(code).isEqualTo(0);
        return new URLClassLoader(new URL[] {classes.toUri().toURL()}, Fleet.class.getClassLoader());
    }

    static OrientCodec<?> codec(ClassLoader imported, String className) throws ReflectiveOperationException {
        return (OrientCodec<?>) imported.loadClass("fleet." + className + "Serializer")
                .getField("ORIENT_V1")
                .get(null);
    }

    static Object get(Object instance, String field) throws ReflectiveOperationException {
        return instance.getClass().getField(field).get(instance);
    }

    static void assertIsHan(Object han) throws ReflectiveOperationException {
        assertThat(han.getClass().getName()).isEqualTo("fleet.Pilot");
        assertThat(get(han, "name")).isEqualTo("Han");
        assertThat(get(han, "name2")).isEqualTo("Solo");
        assertThat(get(han, "born")).isEqualTo(LocalDate.of(1977, 5, 25));
        assertThat(get(get(han, "home"), "bay")).isEqualTo(94);
        assertThat(get(((List<?>) get(han, "past")).get(0), "city")).isEqualTo("Coronet");
        assertThat(get(han, "scores")).isEqualTo(Map.of("kessel", 12L));
        assertThat(get(han, "tags")).isEqualTo(Set.of("smuggler"));
        assertThat(get(han, "otherFields")).isEqualTo(Map.of("undeclared", true, "bell\u0007name", "ring"));
    }
}
