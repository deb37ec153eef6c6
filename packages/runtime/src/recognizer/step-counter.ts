/** Counts the recognizers' reductions, so that recovery can tell when its trials walk far down a stack. Only differences matter. */
export const stepCounter = { steps: 0 };
