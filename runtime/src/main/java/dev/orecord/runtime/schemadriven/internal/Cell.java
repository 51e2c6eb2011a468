package dev.orecord.runtime.schemadriven.internal;

import dev.orecord.runtime.orient.internal.value.TypeId;

/**
 * One declared field of one version of a class.
 *
 * @param size its length if that is fixed, or else 0
 * @param offset where a fixed-length one is in the data
 * @param bit its position in the internal order
 * @param slot the current field that it feeds, or -1
 */
record Cell(String name, int type, int size, int offset, int bit, int slot, boolean isRetired) {
    static int sizeOf(int type) {
        return switch (type) {
            case TypeId.BOOLEAN, TypeId.BYTE -> 1;
            case TypeId.SHORT -> 2;
            case TypeId.INTEGER, TypeId.FLOAT -> 4;
            case TypeId.LONG, TypeId.DOUBLE, TypeId.DATETIME, TypeId.DATE -> 8;
            case TypeId.LINK -> 10;
            default -> 0;
        };
    }

    boolean isFixed() {
        return size > 0;
    }
}
