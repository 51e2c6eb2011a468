package dev.orecord.runtime.ignite;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An array of objects or enums whose component has no class. Since it can hold itself, it is equal only to itself. */
public final class IgniteArray {
    private final int typeId;
    private final String className;
    private final boolean ofEnums;
    private final List<@Nullable Object> items = new ArrayList<>();

    private IgniteArray(int typeId, String className, boolean ofEnums) {
        this.typeId = typeId;
        this.className = requireNonNull(className);
        this.ofEnums = ofEnums;
    }

    /**
     * {@return an empty array, to fill through {@link #items}}
     *
     * @param typeId the id of the component type, or 0 to give a class name
     * @param className that class name, or the empty string
     * @param ofEnums whether the component is an enum
     */
    public static IgniteArray create(int typeId, String className, boolean ofEnums) {
        return new IgniteArray(typeId, className, ofEnums);
    }

    /** {@return the id of the component type, or 0 if the array carries a class name} */
    public int typeId() {
        return typeId;
    }

    /** {@return the class name that it carries, or the empty string} */
    public String className() {
        return className;
    }

    /** {@return whether the component is an enum} */
    public boolean ofEnums() {
        return ofEnums;
    }

    /** {@return its items, as a list that can be changed} */
    public List<@Nullable Object> items() {
        return items;
    }

    @Override
    public String toString() {
        return "IgniteArray[type " + typeId + ", " + items.size() + " items]";
    }
}
