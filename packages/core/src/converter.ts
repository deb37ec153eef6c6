// An entry of its own, so that what only compiles does not load the converter and its readers.
export { type Conversion, convert, type ConvertOptions } from "./yacc/convert.ts";
