// A SQL editor from the same grammar: pnpm dev
import { basicSetup, EditorView } from "codemirror";
import { grammarSupport } from "gramloom/codemirror";
import * as sql from "./sql.grammar";

const doc = `-- Who spent the most?
select c.name, sum(o.total) as spent
from customers c join orders o on o.customer = c.id
where c.country <> 'NO' and o.total > 10
group by c.name`;

new EditorView({ doc, parent: document.querySelector("main"), extensions: [basicSetup, grammarSupport(sql)] });
