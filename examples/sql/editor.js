// A SQL editor from the same grammar: pnpm dev
import { Compartment } from "@codemirror/state";
import { basicSetup, EditorView } from "codemirror";
import { grammarSupport } from "gramloom/codemirror";
import * as sql from "./sql.grammar";

const doc = `-- Who spent the most?
select c.name, sum(o.total) as spent
from customers c join orders o on o.customer = c.id
where c.country <> 'NO' and o.total > 10
group by c.name`;

const language = new Compartment();
const extensions = [basicSetup, language.of(grammarSupport(sql))];
const view = new EditorView({ doc, parent: document.querySelector("main"), extensions });

// Save the grammar, and the editor takes it without losing its text.
import.meta.hot?.accept("./sql.grammar", (fresh) => {
  if (fresh) view.dispatch({ effects: language.reconfigure(grammarSupport(fresh)) });
});
