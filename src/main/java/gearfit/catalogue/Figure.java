package gearfit.catalogue;

/** A number with its origin. */
public record Figure(double value, Origin origin) {}
