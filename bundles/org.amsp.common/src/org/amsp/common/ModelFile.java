package org.amsp.common;

/** One of the files that a model is written in, byte for byte. Immutable. */
public final class ModelFile {
    private final String name;
    private final Location location;
    private final byte[] bytes;

    public ModelFile(String name, Location location, byte[] bytes) {
        this.name = name;
        this.location = location;
        this.bytes = bytes.clone();
    }

    /** Its path within the study's folder, with forward slashes. */
    public String name() {
        return name;
    }

    /** How messages name it. */
    public Location location() {
        return location;
    }

    /** A copy, which the caller may change. */
    public byte[] bytes() {
        return bytes.clone();
    }
}
