// What core/src/emit/recognizer chooses.
import type { Frontier, Recognizer } from "./recognizer.ts";

export declare const recognizer: Recognizer;

/** The frontier before the token that is being scanned, from which a trial starts. */
export declare function currentFrontier(): Frontier;
