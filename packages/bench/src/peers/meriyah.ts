import { parse } from "meriyah";

export default (text: string): unknown =>
  parse(text, { ranges: { start: true, end: true }, raw: true, webcompat: true });
