package overhaul.model.damage;

import overhaul.model.Policy;

/** A failure count, which may be infinite, a damage limit, and their cost rate. */
record Choice(double n, double k, double cost) {
    Choice orCheaper(Choice other) {
        return other.cost < cost ? other : this;
    }

    Policy policy() {
        return Policy.of(ShockDamage.COUNT, n).with(ShockDamage.DAMAGE_LIMIT, k);
    }
}
