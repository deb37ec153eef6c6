import { freePositions } from "gramloom";

/** A line for each alternative, such as "A0 -+": its first position is forbidden and its second is free. */
export const marksOf = (source, options) =>
  freePositions(source, options).map(
    ({ rule, alternative, free }) => `${rule}${alternative} ${free.map((is) => (is ? "+" : "-")).join("")}`,
  );
