package overhaul.analysis.log;

/**
 * One job on one part of one asset, which may have taken several orders.
 *
 * @param day that of its first order, counted from 1970
 * @param failure whether any of its orders followed a failure
 * @param renewal whether any of its orders was planned, which renews the part whatever a repair does
 * @param firstOrder where its orders start among those of its {@link PartEvents}
 */
public record PartEvent(
        int asset, int day, boolean failure, boolean renewal, double cost, int firstOrder, int orders) {}
