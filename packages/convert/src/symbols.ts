import { getOrAdd, type Place, placeOf } from "@gramloom/core/internals";
import type { Spec, Sym } from "./model.ts";
import { unescaped } from "./read.ts";
import type { Name, Quoted } from "./readers/rules.generated.js";

export function newSymbol(name: string, place: Place): Sym {
  const isEnd = name === "YYEOF";
  const isDeclared = /^(error|YY(EOF|error|UNDEF))$/.test(name);
  return { name, text: null, alias: null, isDeclared, hasType: false, isEnd, isRule: false, place };
}

/** To Jison a name is the same with quotes as without, and a backslash is just a character. */
export function keyOf(node: Name | Quoted, { dialect }: Spec): string {
  if (node.type === "Name") return node.text;
  const inner = node.quoted.slice(1, -1);
  return dialect === "jison" ? inner : node.quoted[0] + unescaped(inner);
}

export function symbolOf(node: Name | Quoted, spec: Spec): Sym {
  const key = keyOf(node, spec);
  return getOrAdd(spec.symbols, key, () => {
    const place = placeOf(spec.file, node);
    if (node.type === "Name") return newSymbol(key, place);
    const text = spec.dialect === "jison" ? key : key.slice(1);
    return { ...newSymbol(text, place), text, isDeclared: true };
  });
}

export function isErrorToken(symbol: Sym, { symbols }: Spec): boolean {
  return !symbol.isRule && (symbol === symbols.get("error") || symbol === symbols.get("YYerror"));
}

/** Gives out names that the notation allows, each once. */
export function namer(): (wanted: string) => string {
  const taken = new Set(["has", "do"]);
  const lastCount = new Map<string, number>();
  return (wanted) => {
    const stem = /[a-z]/i.test(wanted) ? wanted.replace(/\W/g, "_").replace(/^\d/, "_$&") : "Token";
    let [name, count] = [stem, lastCount.get(stem) ?? 1];
    while (taken.has(name)) name = `${stem}_${++count}`;
    lastCount.set(stem, count);
    taken.add(name);
    return name;
  };
}
