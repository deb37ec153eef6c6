/** Where TypeScript's `allowArbitraryExtensions` looks for a grammar's types: lang.grammar → lang.d.grammar.ts. */
export function declarationPath(grammar: string): string {
  return grammar.replace(/(\.[^./\\]+)?$/, ".d$1.ts");
}

export function isInstalled(path: string): boolean {
  return path.split(/[/\\]/).includes("node_modules");
}
