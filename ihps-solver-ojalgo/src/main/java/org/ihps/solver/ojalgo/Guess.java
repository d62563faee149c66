package org.ihps.solver.ojalgo;

/** Values and row duals to start from. They need be neither feasible nor complementary. */
record Guess(double[] values, double[] duals) {}
