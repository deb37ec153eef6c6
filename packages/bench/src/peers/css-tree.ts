import { parse } from "css-tree";

export default (text: string): unknown => parse(text);
