package gearfit.offer;

/**
 * Who an offer is from and for. Each text may be empty or have several lines.
 *
 * @param sender the user's own company
 */
public record Letterhead(String sender, String customer, String project, String reference) {
    public static final Letterhead NONE = new Letterhead("", "", "", "");
}
