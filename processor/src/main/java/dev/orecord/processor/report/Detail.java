package dev.orecord.processor.report;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The wording of the parts of a {@link Mistake} that vary with its cause. */
public enum Detail {
    NONE(""),
    LOMBOK(" If Lombok should generate that, add Lombok to the annotation processor path too, "
            + "or check that it gives that name and type."),

    OPTION_NEEDS_LOCK("it needs -Aorecord.lock=<folder> beside it"),
    OPTION_NOT_BOOLEAN("it takes true or false, not '%s'"),
    OPTION_NOT_A_FOLDER("it takes the path of a folder"),

    AN_ENUM("an enum"),
    AN_ANNOTATION("an annotation"),
    AN_INNER_CLASS("an inner class"),
    NOT_DECLARED("not a class"),
    REMOVE_ANNOTATION("Remove the annotation: fields of an enum type are stored without it."),
    MAKE_STATIC("Make it static."),
    NAME_A_CLASS("Put the annotation on a class."),
    NOT_PRIVATE("not private"),
    PUBLIC("public"),
    NESTED_NAME("the class of that name in the default package, which has no other name to go by"),
    SERIALIZER_OF("the serializer of %s"),
    EXISTING_CLASS("a class of that name"),

    NOT_ASSIGNABLE("it does not extend or implement it"),
    NOT_ANNOTATED("it has no @ORecord. Add one"),

    ON_UNSTORED_FIELD("the field is static, transient or ignored. Remove one or the other"),
    ON_EXTRA_FIELD("the entries of the @OExtra map are stored by their own names and classes. Remove it"),
    OUTSIDE_RECORD("%s has no @ORecord. Add one, or remove this"),
    OUTSIDE_HIERARCHY("neither %s nor a subclass has @ORecord. Add one, or make the class abstract"),
    NOT_A_CONSTANT("it belongs on an enum constant"),
    ADAPTER_UNUSED("no type in '%s' is the one that %s adapts. Remove it"),
    EMPTY_STAND_IN(
            "the JDK shows no field of %s, so nothing would be stored. Declare a field for each getter, or use an adapter"),
    ON_ABSTRACT("an abstract class is read as one of its subtypes. Remove it"),

    NEEDS_FORMAT("only %s uses it. Add that to @ORecord(formats), or remove this"),
    ON_FIXED_LENGTH("a fixed-length value is never compressed. Remove it"),

    VERSION_TOO_LOW("its version is %s. Versions count from 1"),
    SINCE_OUTSIDE("it has since = %s, and the class has versions 1 to %s. Raise @ORecord(version), or correct 'since'"),
    UNTIL_OUTSIDE("it has since = %s and until = %s, which must be in order and below the class's version, %s"),
    RETIRED_NEEDS_LAYOUT("the schema-driven format needs its type and its 'until', "
            + "which is 0 if no record of that format ever had it"),
    NAME_LISTED_TWICE("it is in the name table twice"),
    AFFINITY_RAW("it is raw, so Ignite cannot find it. Remove one of the two annotations"),

    WIDEN_FIELD("make the field visible in the package"),
    ADD_SETTER("Add a setter %s(%s)"),
    DROP_FINAL("Remove 'final'"),
    NEAREST(": in %s, %s"),
    NO_PARAMETER_NAMES("the parameter names were not compiled into the class. Add a static @OCreator method"),
    PARAMETER_UNKNOWN("the parameter '%s' is not named after a stored field"),
    PARAMETER_MISTYPED("the parameter '%s' cannot take the field's type, %s"),
    PARAMETER_REPEATED("two parameters stand for '%s'"),
    CREATOR_HIDDEN("it is not visible from the generated serializer"),
    CREATOR_TOO_NARROW("it does not serve every type argument that the class or its fields may have"),
    CREATOR_NOT_STATIC("a factory must be static"),
    CREATOR_RETURNS("it returns neither the class nor, with no parameters, a builder of it"),
    CREATOR_THROWS("it declares a Throwable that is not an Exception"),

    ANNOTATE_OR_ADAPT("Annotate it with @ORecord, or name an adapter or a stand-in for it in @OAdapter."),
    ADAPT("Name an adapter for it in @OAdapter, or mark the field @OIgnore."),
    USE_INTERFACE("Declare it as a List, Set or Map, or name an adapter for it in @OAdapter."),
    ADD_ARGUMENTS("Give it type arguments."),
    VARIABLE_ARRAY("An array of a type variable cannot be created. Use a List."),
    NOT_COMPARABLE("Its keys are not Comparable, and a comparator cannot be stored. Use a Set or a Map."),
    NEEDS_ENUM("It must name one enum, with no adapter. Use a Set or a Map."),
    NESTED_OPTIONAL("An empty Optional inside another could not be told from an empty outer one."),

    NOT_AN_ADAPTER("it must implement Adapter with both type arguments, or be an @OExternal stand-in"),
    ADAPTER_CONSTRUCTOR("it must be a concrete, static class with a visible constructor that takes and throws nothing"),
    ADAPTER_TWIN("%s in the same list adapts the same type. Keep one"),

    EXTRA_TYPE("its type must be Map<String, Object>"),
    EXTRA_TWICE("'%s' is that already. Keep one"),

    NAME_BLANK("it is blank"),
    NAME_CHARACTER("OrientDB forbids '%s' in it"),
    NAME_RESERVED("OrientDB keeps names that begin with '@' for itself"),
    NAME_UNPRINTABLE("it has a control character or half of a surrogate pair"),

    RETIRED_EMPTY("it needs an id or a name"),
    RETIRED_TWICE("its id is retired twice. Keep one"),
    RETIRED_NEEDS_TYPE("its values are read into '%s', so it needs the type that they were stored as"),
    RETIRED_UNREADABLE("its values would be read into '%s', which cannot take a %s. Give one of them another name"),

    LOCK_CONFLICT("it has a merge conflict at line %s. Keep the lines of both sides, remove the markers, and compile"),
    LOCK_LINE("line %s is not understood (%s). Restore the file from version control"),
    LOCK_INCOMPLETE("it is empty or cut short. Restore it from version control"),
    LOCK_NEWER("it has format %s, from a newer ORecord. Use that version"),
    LOCK_ENCODING("it is not UTF-8. Save it as UTF-8"),
    LOCK_OTHER_CLASS("it is for %s. Restore it from version control"),
    LOCK_IO("%s"),

    WAS_STORED_AS("%s was stored as %s and is now %s."),
    MAY_BE_RENAMED("%s is new, and %s, which was stored as %s, is gone."),
    KEEP_NAME("Set %s."),
    KEEP_NAME_OR_DELETE("If it was renamed, set %s. If not, delete %s."),
    RETIRED_ENTRY("The retired field %s"),
    ALIAS("The alias '%s' of '%s'"),
    STORED_FIELD("'%s' as %s"),
    VERSION_LOWERED("the version was lowered. Put it back"),
    LAYOUT_DIFFERS("id %s differs. Put its since, until and type back; a new field needs since = %s or later"),
    FIXED_IN_IGNITE("Ignite never lets a field's type change: add a field of another name, and retire this one."),
    RETIRED_IN_IGNITE("Ignite remembers the type of a retired name: choose another."),
    NEW_FIELD_INSTEAD("Keep the old type, or add a new field and retire this one.");

    /** A detail with its arguments. */
    public record Filled(Detail detail, List<Object> arguments) {
        @Override
        public String toString() {
            return String.format(Locale.ROOT, detail.wording, resolve(arguments.toArray()));
        }
    }

    private final String wording;

    Detail(String wording) {
        this.wording = wording;
    }

    public Filled with(Object... arguments) {
        return new Filled(this, List.of(arguments));
    }

    static Object[] resolve(Object... arguments) {
        return Stream.of(arguments)
                .map(argument -> argument instanceof Detail detail ? detail.wording : argument)
                .toArray();
    }
}
