package dev.orecord.runtime.internal.shape;

import dev.orecord.annotations.Format;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a generated serializer knows about its class. A shape has no static state and builds its parts only when
 * asked, so classes that hold each other can be initialised in any order, from any threads.
 *
 * @param <T> the class
 */
public abstract non-sealed class Shape<T> implements Type {
    private final Class<?> javaClass;
    private final String name;
    private final List<Type> arguments;

    /**
     * This signature never changes, so that any generated code gets as far as the check of its revision.
     *
     * @param revision the {@link Contract} that the code was generated for
     * @param arguments the types of a generic class's parameters
     */
    protected Shape(int revision, Class<?> javaClass, String name, Type... arguments) {
        Contract.require(revision, javaClass);
        this.javaClass = javaClass;
        this.name = name;
        this.arguments = List.of(arguments);
    }

    /** The shape of a sealed type that has no serializer of its own. */
    public static Shape<Object> oneOf(Class<?> javaClass, Shape<?>... subtypes) {
        return new OneOf(javaClass, subtypes);
    }

    public final Class<?> javaClass() {
        return javaClass;
    }

    /** The stored class name. */
    public final String name() {
        return name;
    }

    /** The name that paths in messages start with. */
    public final String label() {
        return javaClass.getSimpleName();
    }

    protected final Type argument(int index) {
        return arguments.get(index);
    }

    /** The stored fields, superclass first. */
    public List<Property> properties() {
        return List.of();
    }

    public List<Retired> retired() {
        return List.of();
    }

    /** The nearest annotated supertypes. */
    public List<Ancestor> ancestors() {
        return List.of();
    }

    /** Whether it has a stored name of its own, which a sealed type with no serializer lacks. */
    public final boolean isAnnotated() {
        return !(this instanceof OneOf);
    }

    /** The direct subtypes that may stand in for this class. */
    public List<Shape<?>> subtypes() {
        return List.of();
    }

    /** Whether only the subtypes have instances. */
    public boolean isAbstract() {
        return false;
    }

    /** A new mapper, for a format that the class lists. */
    public Mapper mapper(Format format) {
        throw new IllegalStateException(javaClass.getName() + " does not list the format " + format
                + ". Add it to @ORecord(formats), and compile the classes that hold it again.");
    }

    /** The value of one of the {@link #properties}, boxed. */
    public @Nullable Object get(T value, int index) throws Exception {
        throw new IndexOutOfBoundsException(index);
    }

    /** Whether the class has an {@code @OExtra} field. */
    public boolean hasExtras() {
        return false;
    }

    public @Nullable Map<String, ?> extras(T value) throws Exception {
        return null;
    }

    /** This class unless it is abstract, then each subtype at any depth that has instances. */
    public final List<Shape<?>> variants() {
        Map<Class<?>, Shape<?>> variants = new LinkedHashMap<>();
        collectVariants(variants);
        return List.copyOf(variants.values());
    }

    private void collectVariants(Map<Class<?>, Shape<?>> variants) {
        if (!isAbstract()) {
            variants.putIfAbsent(javaClass, this);
        }
        for (Shape<?> subtype : subtypes()) {
            subtype.collectVariants(variants);
        }
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Shape<?> that
                && getClass() == that.getClass()
                && javaClass == that.javaClass
                && arguments.equals(that.arguments);
    }

    @Override
    public final int hashCode() {
        return javaClass.hashCode();
    }
}
