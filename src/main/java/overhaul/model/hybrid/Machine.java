package overhaul.model.hybrid;

import overhaul.law.HazardLaw;

/**
 * One machine of the line.
 *
 * @param othersCost the cost of maintaining all the others when this one fails
 */
record Machine(String name, HazardLaw life, double perfectRepairCost, double preventiveCost, double othersCost) {}
