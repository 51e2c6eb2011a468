package dev.orecord.runtime.schemadriven.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The declared fields of one version of a class, in the internal order: fixed-length ones first, each by id. */
final class Version {
    /** A field with an id, current or retired, and the versions that have it. */
    record Declared(int id, String name, int type, int since, int until, int slot, boolean isRetired) {}

    /** That of a record with no class. */
    static final Version NONE = new Version(List.of(), 0, 0);

    final Cell[] cells;
    final int fixedCount;
    final int fixedSize;

    /** For each current field, the cell that it is read from. */
    private final @Nullable Cell[] bySlot;

    /** The declared fields must be in ascending id. */
    Version(List<Declared> declared, int number, int slotCount) {
        List<Cell> fixed = new ArrayList<>();
        List<Declared> variable = new ArrayList<>();
        int offset = 0;
        for (Declared field : declared) {
            int size = Cell.sizeOf(field.type());
            if (number < field.since() || number > field.until()) {
                continue;
            } else if (size == 0) {
                variable.add(field);
                continue;
            }
            fixed.add(
                    new Cell(field.name(), field.type(), size, offset, fixed.size(), field.slot(), field.isRetired()));
            offset += size;
        }
        fixedCount = fixed.size();
        fixedSize = offset;
        for (Declared field : variable) {
            fixed.add(new Cell(field.name(), field.type(), 0, 0, fixed.size(), field.slot(), field.isRetired()));
        }
        cells = fixed.toArray(new Cell[0]);
        bySlot = new Cell[slotCount];
        for (Cell cell : cells) {
            if (cell.slot() >= 0 && (bySlot[cell.slot()] == null || !cell.isRetired())) {
                bySlot[cell.slot()] = cell;
            }
        }
    }

    int variableCount() {
        return cells.length - fixedCount;
    }

    @Nullable
    Cell cellOf(int slot) {
        return bySlot[slot];
    }
}
