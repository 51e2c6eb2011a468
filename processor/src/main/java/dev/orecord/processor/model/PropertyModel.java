package dev.orecord.processor.model;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * One stored field.
 *
 * @param index its position among the class's properties
 * @param name the stored name
 * @param id the property id, if it has one
 */
public record PropertyModel(
        Member member,
        int index,
        String name,
        OptionalInt id,
        List<String> aliases,
        ValueType type,
        FieldOptions options) {

    public Site site() {
        return member.site();
    }

    /** The stored name and the aliases. */
    public List<String> names() {
        return Stream.concat(Stream.of(name), aliases.stream()).toList();
    }
}
