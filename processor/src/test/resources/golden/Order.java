package shop;

import static dev.orecord.annotations.Format.IGNITE;
import static dev.orecord.annotations.Format.ORIENT_V0;
import static dev.orecord.annotations.Format.ORIENT_V1;
import static dev.orecord.annotations.Format.SCHEMA_DRIVEN;

import dev.orecord.annotations.OProperty;
import dev.orecord.annotations.ORecord;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;

@ORecord(formats = {ORIENT_V0, ORIENT_V1, SCHEMA_DRIVEN, IGNITE}, classId = 1)
public final class Order {
    public enum Status { OPEN, SHIPPED }

    @ORecord(formats = {ORIENT_V0, SCHEMA_DRIVEN, IGNITE}, classId = 2)
    public record Line(String item, BigDecimal price) {}

    @OProperty(id = 40) final long number;
    @OProperty(id = 42, aliases = "client") String customer;
    @OProperty(id = 41) private int priority;
    @OProperty(id = 43) List<Line> lines;
    Status status = Status.OPEN;
    Instant placed;

    public Order(long number) {
        this.number = number;
    }

    public int getPriority() {
        return priority;
    }

    public void setPriority(int priority) {
        this.priority = priority;
    }
}
