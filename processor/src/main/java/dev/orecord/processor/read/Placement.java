package dev.orecord.processor.read;

import static java.util.Objects.requireNonNull;

import dev.orecord.annotations.OAdapter;
import dev.orecord.annotations.OAffinityKey;
import dev.orecord.annotations.OCreator;
import dev.orecord.annotations.OExternal;
import dev.orecord.annotations.OExtra;
import dev.orecord.annotations.OFallback;
import dev.orecord.annotations.OIgnore;
import dev.orecord.annotations.OProperty;
import dev.orecord.annotations.ORaw;
import dev.orecord.annotations.ORecord;
import dev.orecord.annotations.OTypeName;
import dev.orecord.processor.model.Site;
import dev.orecord.processor.report.Detail;
import dev.orecord.processor.report.Mistake;
import dev.orecord.processor.report.Report;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Finds annotations that stand where nothing would ever read them. */
public final class Placement {
    /** An open class whose annotated fields matter only if some subclass has a serializer. */
    public record Base(String name, List<Use> uses, boolean isPublic) {}

    /** One annotation on a member. */
    public record Use(Site site, String annotation) {}

    private static final List<Class<? extends Annotation>> ON_FIELDS =
            List.of(OProperty.class, OExtra.class, OAdapter.class, OIgnore.class, ORaw.class, OAffinityKey.class);

    private final Map<String, Base> bases = new TreeMap<>();
    private final Set<String> extended = new HashSet<>();

    public Placement() {}

    /** Checks the annotations that are new in a round. */
    public void check(RoundEnvironment round, Report report) {
        for (Element type : round.getElementsAnnotatedWith(ORecord.class)) {
            noteSuperclasses((TypeElement) type);
        }
        for (Class<? extends Annotation> annotation : ON_FIELDS) {
            for (Element element : round.getElementsAnnotatedWith(annotation)) {
                if (element.getKind().isField()) {
                    checkField(element, annotation, report);
                }
            }
        }
        for (Element type : round.getElementsAnnotatedWith(OExternal.class)) {
            requireRecord(type, (TypeElement) type, "@OExternal", report);
        }
        for (Element type : round.getElementsAnnotatedWith(OTypeName.class)) {
            if (type.getKind() != ElementKind.ENUM) {
                requireRecord(type, (TypeElement) type, "@OTypeName", report);
            }
        }
        for (Element member : round.getElementsAnnotatedWith(OCreator.class)) {
            TypeElement owner = ownerOf(member);
            if (requireRecord(member, owner, "@OCreator", report)
                    && Mirrors.isAbstract(owner)
                    && !Annotated.has(owner, OExternal.class)) {
                report.error(ElementSite.of(member), Mistake.NO_EFFECT, "@OCreator", Detail.ON_ABSTRACT);
            }
        }
        Set<TypeElement> enums = new HashSet<>();
        for (Element constant : round.getElementsAnnotatedWith(OFallback.class)) {
            if (constant.getKind() != ElementKind.ENUM_CONSTANT) {
                report.error(ElementSite.of(constant), Mistake.NO_EFFECT, "@OFallback", Detail.NOT_A_CONSTANT);
            } else if (!enums.add(ownerOf(constant))) {
                report.error(ElementSite.of(constant), Mistake.DUPLICATE_FALLBACK, ownerOf(constant));
            }
        }
    }

    /** Called again for a class that was put off, since its superclass may have been missing. */
    public void noteSuperclasses(TypeElement type) {
        for (TypeMirror parent = type.getSuperclass();
                parent.getKind() == TypeKind.DECLARED;
                parent = Mirrors.element(parent).getSuperclass()) {
            extended.add(Mirrors.qualifiedName(Mirrors.element(parent)));
        }
    }

    private static TypeElement ownerOf(Element member) {
        return (TypeElement) requireNonNull(member.getEnclosingElement());
    }

    private static boolean requireRecord(Element element, TypeElement owner, String annotation, Report report) {
        if (!Records.isRecord(owner)) {
            report.error(ElementSite.of(element), Mistake.NO_EFFECT, annotation, Detail.OUTSIDE_RECORD.with(owner));
        }
        return Records.isRecord(owner);
    }

    private void checkField(Element field, Class<? extends Annotation> annotation, Report report) {
        String name = "@" + annotation.getSimpleName();
        TypeElement owner = ownerOf(field);
        if (annotation != OIgnore.class && !FieldCollector.isStored(field)) {
            report.error(ElementSite.of(field), Mistake.NO_EFFECT, name, Detail.ON_UNSTORED_FIELD);
        } else if (annotation != OExtra.class && annotation != OIgnore.class && Annotated.has(field, OExtra.class)) {
            report.error(ElementSite.of(field), Mistake.NO_EFFECT, name, Detail.ON_EXTRA_FIELD);
        } else if (owner.getKind() != ElementKind.CLASS || Mirrors.has(owner, Modifier.FINAL)) {
            requireRecord(field, owner, name, report);
        } else if (!Records.isRecord(owner) && !Mirrors.isAbstract(owner)) {
            bases.computeIfAbsent(
                            Mirrors.qualifiedName(owner),
                            key -> new Base(key, new ArrayList<>(), Mirrors.isPublic(owner)))
                    .uses()
                    .add(new Use(ElementSite.of(field), name));
        }
    }

    /** Reports the classes that no annotated class extended. Another module may yet extend a public one. */
    public void finish(Report report) {
        for (Base base : bases.values()) {
            for (Use use : extended.contains(base.name()) ? List.<Use>of() : base.uses()) {
                Object why = Detail.OUTSIDE_HIERARCHY.with(base.name());
                if (base.isPublic()) {
                    report.warning(use.site(), Mistake.NO_EFFECT, use.annotation(), why);
                } else {
                    report.error(use.site(), Mistake.NO_EFFECT, use.annotation(), why);
                }
            }
        }
    }
}
