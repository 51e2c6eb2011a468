package dev.orecord.benchmarks.model;

import dev.orecord.annotations.ORecord;
import org.jspecify.annotations.NullUnmarked;

/** The fields of {@link Flat} as a bean, which OrientDB's object API needs. */
@ORecord
@NullUnmarked
public class Customer {
    private long number;
    private String name;
    private String email;
    private String city;
    private int age;
    private boolean active;
    private double score;
    private long created;

    public long getNumber() {
        return number;
    }

    public void setNumber(long number) {
        this.number = number;
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public String getEmail() {
        return email;
    }

    public void setEmail(String email) {
        this.email = email;
    }

    public String getCity() {
        return city;
    }

    public void setCity(String city) {
        this.city = city;
    }

    public int getAge() {
        return age;
    }

    public void setAge(int age) {
        this.age = age;
    }

    public boolean isActive() {
        return active;
    }

    public void setActive(boolean active) {
        this.active = active;
    }

    public double getScore() {
        return score;
    }

    public void setScore(double score) {
        this.score = score;
    }

    public long getCreated() {
        return created;
    }

    public void setCreated(long created) {
        this.created = created;
    }
}
