// A conflict as its two sample inputs, with their trees side by side.
import type { ConflictView, ReadingView, SampleNode } from "@gramloom/core";
import { linkTo } from "../route.ts";

function Branch({ node }: { node: SampleNode }) {
  // A chain of rules that each hold only the next would make the tree tall and say little.
  const chain = [node];
  for (let last = node; !last.conflicting && last.children?.length === 1 && last.children[0].children;)
    chain.push((last = last.children[0]));
  const { label, children, conflicting } = chain.at(-1)!;
  if (!children)
    return (
      <li class="leaf">
        <code>{label}</code>
      </li>
    );
  return (
    <li class={conflicting ? "at-odds" : ""}>
      <span title={chain.map((own) => own.label).join(" › ")}>{label}</span>
      <ul>
        {(children.length ? children : [{ label: "∅" }]).map((child) => (
          <Branch node={child} />
        ))}
      </ul>
    </li>
  );
}

function Reading({ reading: { words, point, caption, rule, tree } }: { reading: ReadingView }) {
  return (
    <figure>
      <pre class="sample">
        {words.slice(0, point).join(" ")} <b title="The parser must choose here">•</b> {words.slice(point).join(" ")}
      </pre>
      <div class="scroll">
        <ul class="drawn-tree">
          <Branch node={tree} />
        </ul>
      </div>
      <figcaption>
        <a href={linkTo("rules", rule)}>{caption}</a>
      </figcaption>
    </figure>
  );
}

export function Conflict({ conflict: { kind, inputs, ambiguous, readings } }: { conflict: ConflictView }) {
  return (
    <section class="card conflict">
      <div class="bar">
        <h3>{ambiguous ? "One text has two trees" : "Two texts look alike where the parser must choose"}</h3>
        <span class="faint">{kind}</span>
      </div>
      <div class="pair">
        {readings?.map((reading) => <Reading reading={reading} />) ??
          inputs.map((input) => (
            <figure>
              <pre class="sample">{input || "No short example was found."}</pre>
            </figure>
          ))}
      </div>
    </section>
  );
}
