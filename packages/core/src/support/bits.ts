/** A set of small numbers as a value, for fixpoints that compare and combine many of them. */
export type Bits = bigint;

const singles: Bits[] = [];

export function bitsOf(members: Iterable<number>): Bits {
  let bits = 0n;
  for (const member of members) bits |= singles[member] ??= 1n << BigInt(member);
  return bits;
}

export function allBelow(limit: number): Bits {
  return (1n << BigInt(limit)) - 1n;
}

export function hasBit(bits: Bits, member: number): boolean {
  return ((bits >> BigInt(member)) & 1n) === 1n;
}

export function membersOf(bits: Bits): number[] {
  const digits = bits.toString(2);
  const members: number[] = [];
  for (let at = digits.length - 1; at >= 0; at--) if (digits[at] === "1") members.push(digits.length - 1 - at);
  return members;
}

export function unionOf(sets: Bits[]): Bits {
  return sets.reduce((all, set) => all | set, 0n);
}
