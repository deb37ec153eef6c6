/** Counts what recognizers do, so that recovery can tell when its trials walk far down a stack. Only differences matter. */
export const odometer = { steps: 0 };
