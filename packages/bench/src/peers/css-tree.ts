import parse from "css-tree/parser";

export default (text: string): unknown => parse(text);
