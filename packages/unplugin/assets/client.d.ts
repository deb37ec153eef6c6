// Types for grammars that have no generated declarations. Add "gramloom/client" to `types` in tsconfig.json.
declare module "*.grammar" {
  import type { ParseError as Fault, ParserModule } from "gramloom";

  const parser: ParserModule["default"];
  export default parser;
  export const parseWithComments: ParserModule["parseWithComments"];
  export const incremental: ParserModule["incremental"];
  export const parseAt: ParserModule["parseAt"];
  export const parseTree: ParserModule["parseTree"];
  export const recover: ParserModule["recover"];
  export const complete: ParserModule["complete"];
  export const tokenize: ParserModule["tokenize"];
  export const walk: ParserModule["walk"];
  export const parseAll: ParserModule["parseAll"];
  export const ParseError: ParserModule["ParseError"];
  export type ParseError = Fault;
}
