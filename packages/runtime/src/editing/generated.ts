// What core/src/emit/editing writes. A bundle that imports no export for editors has none of it.
import type { Matcher } from "../scanner/generated.ts";
import type { Numbers } from "../tables/unpack.ts";
import type { TreeBuilder } from "./tree-builder.ts";

/** The tree builder that goes with the recognizer. */
export declare function newTreeBuilder(): TreeBuilder;

/** The types of concrete trees: by token, and by the index that each engine's table gives for a match. */
export declare const leafTypes: string[];
export declare const nodeTypes: string[];
/** The field that holds the type of a value's node. */
export declare const valueTypeKey: string;
/** By token, its `TokenKind`. */
export declare const leafKinds: Numbers;

/** The matchers of the tokens and skips that can be long. */
export declare const longMatchers: Matcher[];
export declare const skips: [token: number, match: Matcher][];

/** Assigns to the module's `scanText`, or with `uses.byCharacter` its `shiftTo`, which a file that imports it could not do. */
export declare function setScanText(replacement: (at: number, row?: number) => number): void;
