import { parser } from "@lezer/javascript";

export default (text: string): unknown => parser.parse(text);
