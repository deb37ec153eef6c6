// Reads the fixes out of a conflict's message, as a user would.

/** For each fix that comes with text to paste: the grammar once it is pasted, and the text that it is said to lose. */
export function fixesIn(source, message) {
  const fixes = message.split(/\n(?=To fix it, |Or )/).slice(1);
  return fixes.flatMap((fix) => {
    const lines = source.split("\n");
    const rows = [...fix.matchAll(/^ +(\d+|\+) \| (.*)$/gm)];
    for (const [, gutter, text] of rows) lines[gutter === "+" ? lines.length : gutter - 1] = text;
    return rows.length ? { fixed: lines.join("\n"), lost: /^That also rejects .*?such as: (.*)/m.exec(fix)?.[1] } : [];
  });
}

export function pasteFixes(source, message) {
  return fixesIn(source, message).map(({ fixed }) => fixed);
}
