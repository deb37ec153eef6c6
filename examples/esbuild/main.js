import csv from "./csv.grammar";

console.table(csv.parse('city,nickname\nParis,"the ""City of Light"""\n"Washington, D.C.",\n'));
