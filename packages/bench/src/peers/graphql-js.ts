import { parse } from "graphql";

export default (text: string): unknown => parse(text, { noLocation: true });
