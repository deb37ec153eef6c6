// Texts at the edges of the grammar. `¶` stands for a line end, and ` ¦ ` parts the texts.
const texts = (list) =>
  list
    .trim()
    .split(/ ¦ |\n\s*/)
    .map((text) => text.replaceAll("¶", "\n"));
const { raw } = String;

export const valid = {
  "inserted semicolons": texts(raw`
    p¶--¶q ¦ p¶(q) ¦ p--¶[q] ¦ p¶.25 ¦ p¶/q/i ¦ () => {}¶/q/i.x ¦ { p } q ¦ do p; while (q) r ¦ var p¶[q] = r
    function f() { return¶p } ¦ function f() { return /*¶*/ p } ¦ function f() { return } ¦ function f() { return¶; }
    l: while (p) { break¶l; continue l } ¦ function* g() { yield¶p; yield¶/q/; yield* p; [yield, yield] } ¦ p¶++q`),
  "words that are names too": texts(raw`
    let¶p ¦ let; let.p; let(p); let = 1 ¦ while (p) let¶q ¦ for (let in p); ¦ for (let of of p); ¦ for (let; ; );
    async¶function f() {} ¦ async; async(p); async => p; async p => q; async (p) => q ¦ for (async of => p; ; );
    yield / p / q; await / p / q ¦ async function f() { await /p/; for await (async of p); () => await }
    p.class.enum.await; ({ new: 1, get: 2, set() {}, async: 3, async get() {}, get async() {}, static, of })
    class C { static; get¶p() {} static¶q; async¶r() {} static static() {} static async *#s() {} get¶*t() {} }`),
  patterns: texts(raw`
    [p, , q = 1, [r], ...s.t] = u ¦ ({ p, q = 1, r: [s] = t, ...u } = v) ¦ [(p), (q.r)] = s ¦ (p) = 1 ¦ [{ p = 1 } = q] = r
    (p, [q] = r, { s = 1 }, ...t) => u ¦ (p,) => q ¦ async ({ p = 1 }, ...q) => {} ¦ for ([p, q] of r); for ({ p = 1 } in q);
    var [, p, , ...[q]] = r, { s, t: u = 1, [v]: w, ...x } = y ¦ try {} catch ({ p }) {} finally {} ¦ try {} catch {}`),
  operators: texts(raw`
    p ** q ** -r ¦ p++ ** q ¦ p ?? q | r ?? s ¦ p || q && r | s ^ t & u == v < w << x + y * z ¦ p ? q : r = s ¦ p?.5:q
    new new P()() ¦ new P.q().r ¦ new (p()) ¦ new P ¦ p?.q.r?.[s]?.(t)(u) ¦ (p?.q).r ¦ (p, q), r ¦ p &&= q ||= r ??= s
    for (var p = (q in r), s = [t in u]; v in w; ); ¦ for (var p = 1 in q); ¦ import(p, { with: q },) ¦ p - -q - --r
    class C extends (p, q) { #p; constructor() { super(); super.p; new.target; #p in this?.#p } static { p } }`),
  literals: [
    ...texts(raw`
      0; 1.; .5e-3; 1_0.0_1; 0xF_f; 0o17; 0b1; 017; 089.5; 0n; 0xffn; 1..p; 1e400 ¦ '\0\x41\u0041\u{1F600}\101\8\q\¶'
      /[/]\//dgu; /=/; p /= q ¦ 'use strict'; "a\x20b"; ('no'); 'no' ¦ function f() { 'use strict' } 010; '\1'
      <!-- p¶q¶ /* */ --> r¶s --> t ¦ /*¶*/ --> p ¦ #!p¶q ¦ /* p */ q // r`),
    "var \\u0070q, r\\u{73}, é𐐀; p.\\u0069f",
    "`p${q}${`r${{ s }}`}$ $$\\${ \r\n`; p`\\u \\01`; ``; `${/}/}`",
    "",
  ],
  modules: texts(raw`
    import p, * as q from 'm'; import r, { s, default as t, 'u v' as w, } from 'm' with { type: 'json', 'x': '' }; import 'm'
    export * from 'm'; export * as 'p q' from 'm'; export { r as default, s } from 'm' with {}; export {}¶p
    export default async function () {} p ¦ export default class {} ¦ export default async¶function f() {}
    export let p = await q, r = import.meta ¦ import from from 'm' ¦ import {} from 'm'; p <!--q`),
};

export const invalid = texts(raw`
  p q ¦ if (p) q else r ¦ for (p¶q¶); ¦ throw¶p ¦ p¶=> q ¦ async¶(p) => q ¦ f(p) => q ¦ async.p(q) => r ¦ 1++2 ¦ return
  () => {} + 1 ¦ -p ** q ¦ p ?? q || r ¦ p && q ?? r ¦ new p?.q() ¦ p?.q = 1 ¦ p + q = r ¦ p()++ = 1 ¦ ++p++
  ({ p = 1 }) ¦ [{ p = 1 }.q] = r ¦ ([p]) = q ¦ [(p = 1)] = q ¦ [...p,] = q ¦ [...p = 1] = q ¦ ({ ...[p] } = q) ¦ ({ p() {} } = q)
  ((p)) => q ¦ (p.q) => r ¦ ([p.q] = r) => s ¦ (p,) ¦ () ¦ (...p) ¦ var [p] ¦ var enum ¦ ({ if }) ¦ ({ get p(q) {} }) ¦ ({ set p() {} })
  if (p) let [q] = r ¦ if (p) class C {} ¦ while (p) function f() {} ¦ for (let of p); ¦ for (async of p); ¦ function () {}
  function* g() { var yield } ¦ async function f() { await } ¦ function f() { for await (p of q); } ¦ class C { static { return } }
  1p ¦ 1.p ¦ 3in p ¦ 1__0 ¦ 01n ¦ '\x1' ¦ '\u{110000}' ¦ '¶' ¦ /p ¦ /* p ¦ 'use strict'; 01 ¦ function f() { '\1'; 'use strict' }
  class C { p = 08 }`).concat("`\\01`", "p?.q\n`r`", "v\\u0061r p", "p\\u0020q", "\\ud801\\udc00", " #!p");

export const validJsx = texts(raw`
  <p /> ¦ <p></p> ¦ <></> ¦ <p.q.r s t:u="v" class='&lt;&#65;&#x42;&no;&apos;' w-x={y, z} {...a} b=<c/>></p.q.r> ¦ <p:q></p:q>
  <p>¶  q &amp; r // s /* t */ {u}{}{ /* v */ }<w>'</w> <>=</>¶</p> ¦ <p /* q */ r // s¶ / > ¦ p < q; <r/> > s; <t/>.u
  () => <p>{q.map((r) => <s {...r} />)}</p> ¦ async function* g() { return <p q={yield}>{await r}</p> } ¦ p ? <q/> : <r>/</r>`).concat(
  "<p q='\r\n\\'>\r\n</p>",
);

export const invalidJsx = texts(raw`
  <p></q> ¦ <p.q></p> ¦ <p></> ¦ <></p> ¦ <p> ¦ <p>></p> ¦ <p>}</p> ¦ <p q={} /> ¦ <p q=1 /> ¦ <p:q.r /> ¦ <p><!-- q¶</p>`);
