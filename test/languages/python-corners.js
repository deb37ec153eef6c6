// The parts of the reference manual that libraries seldom use. The test asks CPython about each text too.
const lines = (strings) => strings.raw[0].trim().split(/\s*\n\s*/);
const inCase = (pattern) => `match x:\n  case ${pattern}: pass\n`;
const asParameters = (list) => [`def f(${list}): pass`, `lambda ${list}: 0`];

export const valid = {
  layout: [
    "",
    "# only a comment",
    "\ufeffx = 1",
    "if a:\r\n  b\r\n  c\r\n",
    "if a:\r  b\rc",
    "if a:\n\tb\n\tif c:\n\t\td",
    "if a:\n  b\n      # c\n\n# d\n  e\n   ",
    "if a:\n\f  b\n\fc",
    "x = 1 + \\\n2",
    "x = [\n1,\n      # c\n  2]",
    "if a: b; c;\nelse: d",
    "a; b(); c;",
    "class A:\n  def f(): pass\n  @a\n\n  @b\n  async def g(): pass",
  ],
  numbers: lines`
    0, 00, 0_0, 1_000, 0x_fF, 0O17, 0b1_0
    1., .5, 1.e3, 1E-3, 0_9.0_1e+1_0, 09e1
    1j, 09J, 1.j, .1e2j
    1..real, 1 .real, 1.5.real
    1if x else 2
    [0x1for x in y]`,
  strings: [
    ...lines`
      u'a' R"\" " r'\x' '\N{DIGIT ONE}\x41\u0041\U00000041\777\q'
      b'\u' Rb'\x' bR"""a"""
      '''a''' '' """ "a" ""\""""
      '' "" ''''a'''
      'a' f'{b.c}' 'd'
      x if"a"else"b"`,
    "'a\\\nb'",
    "'a\\\r\nb'",
    "'''\\\n'\n''\n'''",
  ],
  "f-strings": [
    ...lines`
      f'' F"" fr'\d{a.b}' Rf"""{a()}"""
      f'{{a.b}} {{{a.b}}}'
      f'{a!r} {a!s:>{w.x}.{p()}} {a=} {a = !a:^5} {a:}'
      f'{a!=b} {a==b} {a:=5} {(a:=5)}'
      f'{a, *b} {yield} {await a} {(lambda: 1)()} {a if b else c}'
      f'{ {1: 2}[1] } {a["}"]} {a[1:2]}'
      f"""{f'''{f"{f'{a.b}'}"}'''}"""
      f'\N{DIGIT ONE}' rf'\N{a.b}' f'\{a.b}' rf'\{a.b}\{{\}}' f'\\N{a.b}'
      f'''a'{b}''{c}'d''' f"""""{a}"""
      f'{a:\x41{b}}' rf'{a:\n}' f'{a:\N{DIGIT ONE}}' rf'{a:\N{b}}' f'{a:\\N{b}}'
      f'# {a:#x} {a:%H:%M}'`,
    "f'''{a\n  + b}\n'''",
    "f'''é\n é {a} {b!r:{c}}\n  {d +\n e}''' 'f' f'{g}'",
    "(f'{a}'\n  f'é{b, }' f'{ c = }')",
    "if a:\n  f'''\n{\nb}'''\n  c",
  ],
  names: lines`
    naïve = 变量 + 𝒳 + a·b
    match = case = _ = print
    match(x); match[x]; match.x; match * x; match - x
    match (x).y: int
    match[x]: int = 1
    match not in x
    case(match, _=match)
    import match.case as _`,
  operators: lines`
    -a ** -b ** ~c
    not not a in b is not c not in d
    a < b <= c != d
    await a ** await b.c()
    a @ b // c % d << e >> f & g ^ h | i
    a if b else c if d else lambda: e if f else g
    lambda: lambda: (yield)
    (a or b) or c and (d and e) and f, (a < b) < c
    a<-b`,
  displays: lines`
    a,
    a[b,], a[b:c,], (a, b,), (*a,), (a, *b, c,), (a, b := 1)
    (), (a,), (*a, b), [*a, b := 1], {*a, b}, {a := 1}, {**a | b, c: d,}
    [a := 1 async for b, in c or d if e if f for *g, h.i in j]
    {a: b for c in d}, {a for b in c}, (a for b in c)
    a[:], a[::], a[b:c:d, ..., ::e,], a[*b], a[*b or c, d], a[b := 1], a[lambda: 1:2]
    (yield), (yield a, *b), (yield from a)`,
  calls: lines`
    f(a for b in c)
    f(*a or b, c, d := 1, e=1, *g, **h, i=2, **j,)
    class A(*b, c, metaclass=d, **e,): pass
    class A(): pass`,
  parameters: [
    ...lines`
      a, /
      a, b=1, /, c=2, *d, e, f=3, g, **h,
      a, /, b, c=1
      *, a=1, b
      *a,
      **a`.flatMap(asParameters),
    "def f(a: b = 1, *c: *d, **e: f) -> g: pass",
  ],
  targets: lines`
    a = b.c = d[e] = (f) = [g, *h] = (i, (j,)) = () = [] = *k, = 1
    f().a, (a + b)[c] = *d, e
    (a) += yield
    a.b **= c, d
    (a): b
    a[b]: c = *d, e
    del a, (b), [c.d, (e[0],)], (),
    for a.b, *c in *d, e: pass`,
  statements: [
    ...lines`
      from . import a
      from .... a.b import (c as d, e,)
      from ...import *
      raise a from b
      assert a, b
      global a, b; nonlocal c
      return *a, b
      with (a as b, c,): pass
      with (a, b.c, d as e): pass
      with (a, b): pass
      with (a,): pass
      with (a): pass
      with (): pass
      with ((a, b)): pass
      with (a, b), c: pass
      with a, (b, c): pass
      with (a, *b): pass
      with (a := 1, b,): pass
      with (a, b) + (c, d): pass
      async with (a, b,): pass
      with (a, *b) as c, (d) as (e, f): pass
      with (a).b(), (yield): pass
      async with (a as b): pass
      async for a in b: pass`,
    "while a := b: pass\nelse: pass",
    "try: pass\nexcept* A as e: pass\nexcept *(B, C): pass\nelse: pass\nfinally: pass",
    "@a # b\n\n# c\nasync def f(d: (e) = 1): g;",
    "@a := b\n@c[0].d or e\nclass F: pass",
  ],
  match: [
    ...["(a)", "(a, b)", "[a].b", "-a + b", "*a, b", "not a", "a,", "a := b", "match", "(a)(b)"].map(
      (subject) => `match ${subject}:\n  case case if case: match(case)\n`,
    ),
    ...lines`
      _
      -1 | 1.5 | -2j | 1 + 2j | -1 - 2j | 'a' 'b' | b'c' | None | True
      a.b.c | a._
      a, *_
      *a,
      () | (a) | (a,) | [] | [a, *b,]
      {} | {1: a, b.c: _, None: d, **e,} | {**a}
      A() | a.B(c, d,) | A(b, c=d, _=e,)
      (1 | 2 as a) as b if c := d`.map(inCase),
  ],
};

export const invalid = {
  layout: [
    " a",
    "a\n  b",
    "if a:\nb",
    "if a:\n    b\n  c",
    "if a:\n\tb\n        c",
    "a = 1 +\n2",
    "a \\ \n+ b",
    "(a",
    "(a]",
    ";",
    "a;;",
    "a; if b: c",
    "if a: if b: c",
    "a\u00a0= 1",
  ],
  numbers: ["01", "1_", "1__0", "0x", "0b2", "0o8", "1e", "1._0", "1.real", "1L"],
  strings: [
    ...lines`
      'a
      '''a''
      """a
      """
      r'\'
      ur'a'
      bf'a'
      b'é'
      b'a' 'b'
      f'a' b'b'
      '\x4'
      '\u123'
      '\N'
      b'\xg'`,
    "'a\nb'",
  ],
  "f-strings": [
    ...lines`
      f'{}'
      f'{a'
      f'a}'
      f'{a b}'
      f'{a!x}'
      f'{a! r}'
      f'{*a}'
      f'{lambda: 1}'
      f'{a:{b:{c}}}'
      f'\x4'
      f'''a'`,
    "f'a\nb'",
  ],
  names: ["class = 1", "a.if", "None = 1", "a€", "·a", "f(True=1)", "async = 1"],
  operators: lines`
    a + not b
    a == not b
    -not a
    a or lambda: b
    not lambda: a
    a if lambda: b else c
    a if b
    await -a
    await await a
    a <> b
    a not b
    a := 1
    (a.b := 1)
    x = yield = 1`,
  displays: lines`
    (*a)
    (,)
    [*a or b]
    [*a for a in b]
    {**a for a in b}
    {a: b, c}
    {a: *b}
    {a := 1: 2}
    [a, b for c in d]
    [a for b in c, d]
    [a for b in c if d else e]
    [yield]
    a[]
    a[b:c:d:e]
    a[b := 1:2]`,
  calls: lines`
    f(,)
    f(a=1, b)
    f(**a, b)
    f(**a, *b)
    f(**a, b=1, *c)
    f(a.b=1)
    f(a for b in c, d)
    f(a, b for c in d)
    class A(b for c in d): pass`,
  parameters: [
    ...lines`
      ,
      a b
      a=1, b
      a=1, /, b
      /
      a, /, b, /
      *
      *,
      *, **a
      *a, *b
      *a, /
      *a=1
      **a, b
      (a, b)`.flatMap(asParameters),
    "def f(a: *b): pass",
  ],
  targets: lines`
    f() = 1
    a + b = 1
    [a, 1] = b
    (a, f()) = b
    a, b += 1
    [a] += 1
    a, b: c
    (a, b): c
    a = b += 1
    del *a
    del (a, *b)
    del f()
    for f() in a: pass
    with a as f(): pass
    [a for b + c in d]`,
  statements: [
    ...lines`
      import a as b.c
      import (a)
      import .a
      from a import b,
      from a import (*)
      from a import b.c
      from import a
      raise from a
      global a,
      with a as b,: pass
      with (a as b) as c: pass
      with (*a, b as c): pass
      else: pass
      try: pass
      print a`,
    "try: pass\nelse: pass\nfinally: pass",
    "try: pass\nexcept A, B: pass",
    "try: pass\nexcept*: pass",
    "try: pass\nexcept A: pass\nexcept* B: pass",
    "@a\nb = 1",
  ],
  match: [
    "match a: pass",
    "match a:\n  pass",
    "match *a:\n  case b: pass",
    "case a: pass",
    ...lines`
      +1
      1 + 2
      1j + 2j
      a + 1
      a[0]
      *a
      (*a)
      a as _
      a as b.c
      a as b as c
      _.a
      {a: 1}
      {**_}
      {**a, 1: b}
      A(b=c, d)
      A(*b)`.map(inCase),
  ],
};
