package dev.orecord.runtime.ignite.internal;

import dev.orecord.runtime.ignite.SchemaSource;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A codec's options.
 *
 * @param typeNames explicit names, by class
 * @param listener told of each type and schema that is made up while writing, such as those of extra fields
 * @param classless whether values are read so that they can be written back with the same bytes
 */
public record Settings(
        Set<Settings.Option> options,
        Map<Class<?>, String> typeNames,
        @Nullable SchemaSource schemas,
        @Nullable Consumer<TypeDescription> listener,
        boolean classless) {

    /** The options that are either on or off. */
    public enum Option {
        FULL_FOOTER,
        SIMPLE_NAMES,
        CLASS_NAMES,
        SORTED_FIELDS,
        STRINGS_V2,
        ANY_CLASS_NAME
    }

    static Settings defaults(boolean classless) {
        return new Settings(Set.of(), Map.of(), null, null, classless);
    }

    boolean has(Option option) {
        return options.contains(option);
    }

    Settings with(Option option) {
        Set<Option> more = EnumSet.of(option);
        more.addAll(options);
        return new Settings(more, typeNames, schemas, listener, classless);
    }

    /** A class name as the cluster's name mapper gives it. */
    String mapped(String className) {
        if (!has(Option.SIMPLE_NAMES)) {
            return className;
        }
        int nested = className.lastIndexOf('$');
        if (nested >= 0 && nested < className.length() - 1) {
            return className.substring(nested + 1);
        }
        int dotNet = className.lastIndexOf('+');
        return className.substring((dotNet >= 0 ? dotNet : className.lastIndexOf('.')) + 1);
    }

    int idOf(String className) {
        return Hashes.ofName(mapped(className));
    }

    /** The id of a stored type, also where only its class name was stored. */
    int idOf(TypeRef type) {
        return type.id() == 0 ? idOf(type.className()) : type.id();
    }

    TypeRef refTo(String className) {
        return has(Option.CLASS_NAMES) ? TypeRef.unregistered(className) : new TypeRef(idOf(className), "");
    }
}
