import type { Strength } from './result.ts';

/** The count to act on: the simulation's, where it refutes that of the equations. */
export const advised = ({ needed, simulated }: Strength): number => simulated?.holdsWith ?? needed;
