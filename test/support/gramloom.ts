import type * as Gramloom from "@gramloom/library";

/** The built package. */
export const gramloom = (await import(new URL("../../dist/index.js", import.meta.url).href)) as typeof Gramloom;
