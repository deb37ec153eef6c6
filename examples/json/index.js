// Naming the exports leaves those for editors out of the bundle.
export { default, ParseError } from "./json.grammar";
