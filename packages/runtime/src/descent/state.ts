export const descent = {
  /** The next token, or with `uses.byCharacter` its first character; and the end of the token before it. */
  token: 0,
  lastEnd: 0,
  /** The depth past which procedures call `checkDepth`, and whether one has. */
  watchedDepth: 0,
  isDeep: false,
};
