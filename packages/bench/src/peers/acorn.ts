// A peer for JavaScript grammars, to give to --peer.
import { parse } from "acorn";

export default (text: string): unknown => parse(text, { ecmaVersion: "latest" });
