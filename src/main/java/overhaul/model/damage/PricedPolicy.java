package overhaul.model.damage;

import overhaul.policy.Policy;

/** A failure count, which may be infinite, a damage limit, and their cost rate. */
record PricedPolicy(double n, double k, double cost) {
    PricedPolicy orCheaper(PricedPolicy other) {
        return other.cost < cost ? other : this;
    }

    Policy policy() {
        return Policy.of(ShockDamage.COUNT, n).with(ShockDamage.DAMAGE_LIMIT, k);
    }
}
