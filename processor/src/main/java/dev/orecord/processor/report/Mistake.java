package dev.orecord.processor.report;

import java.util.Locale;

/** The wording of every diagnostic. Tags are stable, and {@code docs/errors.md} lists them all. */
public enum Mistake {
    // The set-up.
    MISSING_RUNTIME("The generated code needs orecord-runtime. Add it as a dependency, "
            + "and in a named module add 'requires dev.orecord.runtime'."),
    VERSION_MISMATCH("This orecord-processor does not match the orecord-runtime on the class path "
            + "(revision %s against %s). Use one version of both."),
    BAD_OPTION("The option %s is not valid: %s."),
    INTERNAL_ERROR("ORecord failed on this class, which is a bug in ORecord. Please report it with the class: %s"),

    // The class.
    NOT_A_CLASS("%s is %s, so it cannot have a serializer. %s"),
    INACCESSIBLE_TYPE("%s is not visible from the package of the generated serializer. Make it %s."),
    UNRESOLVED_TYPE("The type %s cannot be found. Import it, or check the processor that should generate it."),
    NAME_CLASH("The generated class %s would clash with %s. Rename one of them."),
    NO_FORMATS("The list of formats is empty. List at least one, or leave it out for the default."),
    DUPLICATE_FORMAT("%s is listed twice. Remove one."),
    HIDDEN_STATE("%s extends %s, whose state cannot be reached and would be lost. Hold that class in a field instead."),
    NO_SUBTYPES("%s is abstract and has no subtypes to read. Seal it, or list them in @ORecord(subtypes)."),
    BAD_SUBTYPE("%s cannot be a subtype of %s: %s."),
    DUPLICATE_CLASS_NAME(
            "%s and %s are both stored as %s, so their records cannot be told apart. " + "Give one another %s."),
    UNKNOWN_FIELD_ORDER("This compiler does not show the order of the fields of %s, whose class file cannot be found. "
            + "The bytes may differ from javac's, and an Ignite key may be missed: build what you deploy with javac."),
    NO_EFFECT("%s has no effect here: %s."),

    // Reaching the fields.
    NO_GETTER(
            "'%s' cannot be read from the generated serializer. Add a getter %s() of its type, %s, or mark it @OIgnore.%s"),
    NO_SETTER("'%s' cannot be set from the generated serializer. %s, take it in a constructor, or mark it @OIgnore.%s"),
    NO_CONSTRUCTOR("%s has no constructor, static factory or builder that can be used%s. Add a constructor that is "
            + "not private and has no parameters, or whose parameters are named after the fields.%s"),
    AMBIGUOUS_CREATOR("%s and %s could both make instances. Mark one, and only one, with @OCreator."),
    BAD_CREATOR("This @OCreator cannot be used: %s."),
    UNKNOWN_MEMBER("%s has no field or getter that '%s' could stand for. Rename it, or remove it."),

    // The types of fields.
    UNSUPPORTED_TYPE("'%s' holds %s, which cannot be stored. %s"),
    TYPE_MISMATCH("'%s' cannot be stored as %s. It can be %s; for anything else, use an adapter."),
    BAD_MAP_KEY("'%s' has map keys with no text form, and this format stores keys as strings. "
            + "Use strings, enums, numbers or UUIDs, or adapt the keys to one of those."),
    MISSING_FORMAT("%s does not list %s, which %s needs in order to hold it. Add it to @ORecord(formats) there."),
    MISSING_SERIALIZER("%s was compiled without ORecord's processor, so it has no serializer. "
            + "Compile it with the processor, or give it an @OExternal stand-in."),
    BAD_ADAPTER("%s cannot be used as an adapter: %s."),
    BAD_EXTRA("'%s' cannot be the @OExtra field: %s."),
    DUPLICATE_FALLBACK("%s has more than one @OFallback. Keep one."),

    // Ids and names.
    DUPLICATE_ID("'%s' has id %s, which '%s' already uses. The next free id is %s."),
    NEGATIVE_ID("%s has id %s. Use zero or more, or leave the id out to store the field under its name."),
    RETIRED_ID("'%s' has id %s, which is retired. The next free id is %s."),
    DUPLICATE_NAME(
            "'%s' is stored or read as '%s', and so is '%s'. Give one of them another @OProperty(name) or alias."),
    INVALID_NAME("'%s' cannot be a stored name: %s. Choose another with %s."),
    BAD_RETIRED("The retired field %s is not valid: %s."),

    // The schema-driven format.
    MISSING_CLASS_ID(
            "%s lists SCHEMA_DRIVEN, which stores a number in place of its name. Set @ORecord(classId) to 1 or more."),
    DUPLICATE_CLASS_ID(
            "%s and %s both have class id %s, and can meet in one record. Give one another @ORecord(classId)."),
    BAD_VERSION("%s has versions that do not fit: %s."),

    // Ignite.
    IGNITE_ID_COLLISION("'%s' and '%s' have the same id in Ignite, which hashes names and ignores case. "
            + "Give one another @OProperty(name)."),
    ZERO_IGNITE_ID("'%s' hashes to the id 0, which Ignite refuses. Choose another name with %s."),
    NOT_IN_IGNITE("'%s' holds a %s, which Ignite has no type for. Use an adapter, or take IGNITE out of the formats."),
    BAD_AFFINITY_KEY("'%s' cannot be the affinity key: %s."),

    // The schema lock.
    LOCK_MISSING("%s has no schema lock file %s. Compile once with -Aorecord.lock.update=true, and commit the file."),
    LOCK_STALE("%s has changed safely since its schema lock file %s was written. "
            + "Compile once with -Aorecord.lock.update=true, and commit the file."),
    LOCK_UNREADABLE("The schema lock file %s cannot be used: %s."),
    LOCK_ORPHAN("The schema lock file %s is for %s, which is no longer an @ORecord class here. "
            + "If its stored records are no longer needed, delete the file."),
    CLASS_RENAMED("%s Its stored records would no longer be read. %s"),
    FORMAT_REMOVED("%s no longer lists %s, so records stored in it could not be read. "
            + "Keep it in @ORecord(formats); only the first one is written."),
    SUBTYPE_REMOVED("%s can no longer be read from %s, as stored records may need. Keep that subtype."),
    FIELD_REMOVED("The stored field '%s' is gone. If it was renamed, add aliases = \"%s\" to its @OProperty. "
            + "If it was removed, add %s to @ORecord(retired)."),
    ALIAS_NEEDED("'%s' was '%s', and not all its stored values have its id: the others find it by that name. "
            + "Add aliases = \"%s\"."),
    RETIRED_RECORDS(
            "'%s' held records. If their fields have ids, a V0 record of %s can no longer be read as an item of a "
                    + "list, or with @OExtra. In that case keep the field, or give the codec GlobalProperties with those ids."),
    RENAMED_WITHOUT_ALIAS("'%s' was stored as '%s'. Its id finds the old values, but OrientStore, withNames and "
            + "withGlobalProperties go by name, and would read it as absent. If you use those, add aliases = \"%s\"."),
    ID_REUSED("'%s' has id %s, under which records hold %s. Give it a new id, and add %s to @ORecord(retired)."),
    HISTORY_REMOVED("%s is gone, but stored records may still depend on it. Put it back."),
    TYPE_CHANGED("'%s' was %s and is now %s, so not every stored value would be read exactly. %s"),
    NEEDS_NEW_VERSION("The layout of %s has changed at id %s, and its version has not. Set @ORecord(version = %s), "
            + "with since = %s on each new field and until = %s on each retired one."),
    HISTORY_REWRITTEN("Version %s of %s is stored already, and would now be laid out differently: %s."),
    NAME_TABLE_CHANGED("The name table of %s no longer begins with %s, so stored numbers would mean other names. "
            + "Only append to @ORecord(names)."),
    RAW_CHANGED("'%s' is no longer where stored Ignite objects have it. Raw fields go by position: "
            + "only append to them, and never move a field in or out."),
    AFFINITY_KEY_CHANGED(
            "The affinity key of %s was '%s' and is now '%s', so stored entries would be sought in other partitions. Keep it as it was."),
    KEY_CHANGED("%s has an affinity key, so it is a key, and Ignite finds those by their bytes. With other fields, "
            + "or in another order, stored entries would not be found. Keep its fields as they were."),
    ENUM_REORDERED("'%s' may have the stored value %s, which Ignite stores as position %s of %s. "
            + "Keep the constants in their order, and only append to them."),
    ENUM_CONSTANT_REMOVED("'%s' may have the stored value %s, which %s no longer has. "
            + "Keep that constant, or mark the one to read in its place with @OFallback.");

    private final String wording;

    Mistake(String wording) {
        this.wording = wording;
    }

    /** The name in camel case, such as {@code DuplicateId}. */
    public String tag() {
        StringBuilder tag = new StringBuilder();
        for (String word : name().split("_", -1)) {
            tag.append(word.charAt(0)).append(word.substring(1).toLowerCase(Locale.ROOT));
        }
        return tag.toString();
    }

    String message(Object... arguments) {
        return "[" + tag() + "] " + String.format(Locale.ROOT, wording, Detail.resolve(arguments));
    }
}
