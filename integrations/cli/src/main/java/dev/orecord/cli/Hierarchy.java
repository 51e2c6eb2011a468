package dev.orecord.cli;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Chooses the classes to write, and fits OrientDB's multiple inheritance to Java's. */
final class Hierarchy {
    /** What OrientDB and its modules put in a database, and an application seldom reads. */
    private static final Pattern BUILT_IN =
            Pattern.compile("V|E|_studio|O(User|Role|Identity|Function|Schedule|Sequence"
                    + "|Restricted|Triggered|SecurityPolicy|RIDs|Shape|GeometryCollection|Rectangle"
                    + "|(Multi)?(Point|LineString|Polygon)Z?)");

    private final Map<String, StoredClass> all = new LinkedHashMap<>();
    private final Set<String> named = new HashSet<>();
    private final Set<String> chosen = new TreeSet<>();
    private final Set<String> chosenWithSubclasses = new HashSet<>();

    /** Takes the classes of some names with all that they need, or with no names all the application's classes. */
    Hierarchy(List<StoredClass> classes, List<String> names) {
        classes.forEach(type -> all.put(type.name(), type));
        List<StoredClass> wanted = names.stream().map(this::find).toList();
        wanted.forEach(type -> named.add(type.name()));
        (names.isEmpty() ? classes : wanted).forEach(this::chooseWithSubclasses);
    }

    private StoredClass find(String name) {
        return all.values().stream()
                .filter(type -> type.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> Failure.input("The database has no class " + Text.name(name) + "."));
    }

    private boolean isEligible(StoredClass type) {
        return JavaNames.isStorable(type.name())
                && (named.contains(type.name())
                        || !BUILT_IN.matcher(type.name()).matches());
    }

    /** A record of a subclass can stand wherever its superclass can. */
    private void chooseWithSubclasses(StoredClass type) {
        if (isEligible(type) && chosenWithSubclasses.add(type.name())) {
            choose(type);
            subclassesOf(type).forEach(this::chooseWithSubclasses);
        }
    }

    private void choose(StoredClass type) {
        if (isEligible(type) && chosen.add(type.name())) {
            parentsOf(type).forEach(this::choose);
            propertiesOf(type).stream()
                    .filter(property -> property.type().name().startsWith("EMBEDDED"))
                    .flatMap(property -> Stream.ofNullable(property.linkedClass()))
                    .map(this::find)
                    .forEach(this::chooseWithSubclasses);
        }
    }

    private Stream<StoredClass> parentsOf(StoredClass type) {
        return type.parents().stream().map(name -> all.containsKey(name) ? all.get(name) : find(name));
    }

    private Stream<StoredClass> subclassesOf(StoredClass type) {
        return all.values().stream().filter(other -> other.parents().contains(type.name()));
    }

    List<StoredClass> classes() {
        return chosen.stream().map(all::get).toList();
    }

    /** The classes that cannot be written, because ORecord refuses their names. */
    List<String> unstorable() {
        return all.keySet().stream()
                .filter(name -> !JavaNames.isStorable(name) && (named.isEmpty() || named.contains(name)))
                .toList();
    }

    /** The class that a class extends in Java: the first of its superclasses that is written. */
    Optional<StoredClass> javaParent(StoredClass type) {
        return parentsOf(type).filter(parent -> chosen.contains(parent.name())).findFirst();
    }

    List<StoredClass> javaChildren(StoredClass type) {
        return subclassesOf(type)
                .filter(child ->
                        chosen.contains(child.name()) && javaParent(child).equals(Optional.of(type)))
                .toList();
    }

    /** The class for embedded records of a name, unless one of their subclasses does not extend it in Java. */
    Optional<StoredClass> embeddable(String name) {
        return Optional.of(find(name)).filter(type -> chosen.contains(type.name()) && keepsItsSubclasses(type));
    }

    private boolean keepsItsSubclasses(StoredClass type) {
        List<StoredClass> children = javaChildren(type);
        return children.size() == subclassesOf(type).count()
                && children.stream().allMatch(this::keepsItsSubclasses);
    }

    /** The properties that a class has and its Java superclass lacks: its own, and those of other superclasses. */
    List<StoredClass.Property> addedBy(StoredClass type) {
        Set<String> inherited = new HashSet<>();
        javaParent(type).ifPresent(parent -> propertiesOf(parent).forEach(property -> inherited.add(property.name())));
        return propertiesOf(type).stream()
                .filter(property -> !inherited.contains(property.name()))
                .toList();
    }

    /** All the properties of a class, inherited ones first, each name once. */
    List<StoredClass.Property> propertiesOf(StoredClass type) {
        Map<String, StoredClass.Property> byName = new LinkedHashMap<>();
        Stream.concat(parentsOf(type).flatMap(parent -> propertiesOf(parent).stream()), type.properties().stream())
                .forEach(property -> byName.putIfAbsent(property.name(), property));
        return List.copyOf(byName.values());
    }
}
