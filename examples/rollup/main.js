import search from "./search.grammar";

console.dir(search.parse(process.argv[2] ?? "parser and not lang:java"), { depth: null });
