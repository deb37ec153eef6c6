// What small-scanner.ts knows of a token: one of the roles, in the order of ties, plus any of the flags.
export const IMMEDIATE = 8;
export const LITERAL = 16;
export const NAMED = 24;
export const SKIP = 32;

export const CHECKED = 1;
export const KEYWORD = 2;
export const CASELESS = 4;
