package dev.orecord.runtime.orient.internal.value;

import dev.orecord.annotations.FieldType;
import dev.orecord.runtime.internal.AnyValues;
import dev.orecord.runtime.internal.shape.AdaptedType;
import dev.orecord.runtime.internal.shape.AnyType;
import dev.orecord.runtime.internal.shape.ArrayType;
import dev.orecord.runtime.internal.shape.CollectionType;
import dev.orecord.runtime.internal.shape.EnumType;
import dev.orecord.runtime.internal.shape.MapType;
import dev.orecord.runtime.internal.shape.OptionalType;
import dev.orecord.runtime.internal.shape.Primitive;
import dev.orecord.runtime.internal.shape.PrimitiveArrayType;
import dev.orecord.runtime.internal.shape.Retyped;
import dev.orecord.runtime.internal.shape.Scalar;
import dev.orecord.runtime.internal.shape.Shape;
import dev.orecord.runtime.internal.shape.Type;
import java.time.ZoneId;
import java.util.UUID;

/** Makes the codec for each Java type. A format supplies those of records and documents. */
public abstract class ValueBinder {
    private final Days days;
    private final AnyCodec anyField;
    private final AnyCodec anyItem;

    @SuppressWarnings("this-escape") // The codecs only keep the reference.
    protected ValueBinder(ZoneId zone, boolean isForDatabase) {
        days = new Days(zone, isForDatabase);
        anyItem = new AnyCodec(this, AnyType.OBJECT, false);
        anyField = new AnyCodec(this, AnyType.OBJECT, true);
    }

    protected abstract ValueCodec record(Shape<?> shape);

    public abstract ValueCodec document();

    /** The codec of a field with no declared type. */
    public final AnyCodec anyField() {
        return anyField;
    }

    final AnyCodec anyItem() {
        return anyItem;
    }

    /** The codec of a record's field. */
    public final ValueCodec field(Type type) {
        return bind(type, FieldType.DEFAULT, true);
    }

    private ValueCodec bind(Type type, FieldType stored, boolean isField) {
        if (type instanceof Retyped retyped) {
            return retyped.stored() == FieldType.ANY
                    ? new WrapperCodec.DeclaredAny(bind(retyped.type(), FieldType.DEFAULT, isField))
                    : bind(retyped.type(), retyped.stored(), isField);
        } else if (type instanceof Primitive primitive) {
            return scalar(primitive.boxed(), stored);
        } else if (type instanceof Scalar scalar) {
            return scalar(scalar, stored);
        } else if (type instanceof EnumType constants) {
            return new EnumCodec(constants);
        } else if (type instanceof Shape<?> shape) {
            return record(shape);
        } else if (type instanceof OptionalType optional) {
            return new WrapperCodec.OptionalOf(bind(optional.item(), stored, isField));
        } else if (type instanceof AdaptedType adapted) {
            return new WrapperCodec.Adapted(adapted, bind(adapted.stored(), stored, isField));
        } else if (type instanceof AnyType any) {
            return new AnyCodec(this, any, isField);
        }
        return container(type, stored, isField);
    }

    private ValueCodec container(Type type, FieldType stored, boolean isField) {
        if (type instanceof MapType map) {
            ValueCodec values = item(map.value());
            boolean links = isLinks(values, stored, isField);
            return new MapCodec(links ? TypeId.LINKMAP : TypeId.EMBEDDEDMAP, map, values);
        } else if (type instanceof CollectionType collection) {
            ValueCodec items = item(collection.item());
            boolean isSet = stored == FieldType.DEFAULT
                    ? collection.kind().isSet()
                    : stored == FieldType.EMBEDDEDSET || stored == FieldType.LINKSET;
            return new CollectionCodec(collectionType(isSet, isLinks(items, stored, isField)), collection, items);
        } else if (type instanceof ArrayType array) {
            ValueCodec items = item(array.item());
            return new ArrayCodec(collectionType(false, isLinks(items, stored, isField)), array, items);
        }
        PrimitiveArrayType array = (PrimitiveArrayType) type;
        return new PrimitiveArrayCodec(array, item(array.item()));
    }

    private ValueCodec item(Type type) {
        return bind(type, FieldType.DEFAULT, false);
    }

    /** OrientDB stores a collection of links inside another as an ordinary collection, so only fields qualify. */
    private static boolean isLinks(ValueCodec items, FieldType stored, boolean isField) {
        return stored == FieldType.DEFAULT ? isField && items.declared == TypeId.LINK : AnyValues.isLinks(stored);
    }

    private static int collectionType(boolean isSet, boolean isLinks) {
        if (isLinks) {
            return isSet ? TypeId.LINKSET : TypeId.LINKLIST;
        }
        return isSet ? TypeId.EMBEDDEDSET : TypeId.EMBEDDEDLIST;
    }

    final ValueCodec scalar(Scalar scalar, FieldType stored) {
        int type = TypeId.of(stored == FieldType.DEFAULT ? scalar.stored() : stored);
        return switch (scalar) {
            case STRING -> ScalarCodecs.STRING;
            case BOOLEAN -> ScalarCodecs.BOOLEAN;
            case BYTES -> ScalarCodecs.BINARY;
            case RID -> ScalarCodecs.LINK;
            case CUSTOM -> ScalarCodecs.CUSTOM;
            case RID_BAG -> BagCodec.INSTANCE;
            case DOCUMENT -> document();
            case BYTE, SHORT, INTEGER, LONG, FLOAT, DOUBLE, BIG_DECIMAL, BIG_INTEGER -> new NumberCodec(scalar, type);
            case INSTANT, DATE, SQL_DATE, SQL_TIME, TIMESTAMP, LOCAL_DATE, LOCAL_DATE_TIME ->
                new TimeCodec(scalar, type, days);
            case UUID -> new UuidCodec();
            default -> new ScalarCodecs.Text(scalar);
        };
    }
}
