export const pilot = {
  /** The driver's stack, beside its matches: for each entry the state, the move that entered it, and the open matches. */
  macroStates: [0],
  enteringMoves: [0],
  depths: [0],
  /** The index of the top entry, which the driver publishes here when a trial may follow. */
  pilotTop: 0,
};
