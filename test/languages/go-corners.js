// The parts of Go's reference manual that its library seldom uses, one text a line, with ⏎ for a line end.
// The test asks go/parser about each text too.
const lines = (strings) =>
  strings.raw[0]
    .trim()
    .split(/\s*\n\s*/)
    .map((line) => line.replaceAll("⏎", "\n").replaceAll("´", "`"));
const declarations = (strings) => lines(strings).map((line) => `package p\n${line}`);
const statements = (strings) => lines(strings).map((line) => `package p\nfunc _() {\n${line}\n}`);
const expressions = (strings) => lines(strings).map((line) => `package p\nvar _ = ${line}`);

export const valid = {
  files: [
    "package p",
    "\ufeffpackage p;",
    "package p\r\nvar a = 1 // c\r\nvar b = `\r\n`\r\n",
    ...declarations`
      import (); import . "a"; import (_ "b"; c ´d´)
      const (); var (); type ()
      const (a, b T = iota, 1; c, d; e = 2)
      var (a, b T; c = 1; d *T = nil)
      var ñ, 变量, _x٣ = 1, 2, 3
      var a = 1 /* ⏎ */ var b = 2 /* c */ ⏎ var c = 3 // d
      func f(); func (T) m(); func (t *T[A, _],) m() {}`,
  ],
  literals: expressions`
    0, 00, 0_7, 0o17, 0O_1, 0b1_0, 0B1, 0x_fF, 0XBad_Face, 1_000
    0., .5, 09.5, 1.e+3, 1E6, 08e1, 1_5.0_1e-0_2
    0x1p-2, 0x2.p10, 0X.8P0, 0x_1F.Fp+1_0
    0i, 089i, 0o7i, 0b1i, 0xabi, 1.i, .1e2i, 0x1p-2i
    0x15e-2
    'a', 'ä', '𝒳', '"', '\'', '\\', '\a', '\000', '\377', '\xfF', '\u12e4', '\U0010FFFF', '\U0000d7ff'
    "", "'\"\\\v\101\x41\ue000", ´\´, ´"⏎//´, "/*"`,
  types: declarations`
    type A = B; type C (D); type E *(*p.F[G, []H,])
    type T map[[2]K]map[*K]func()
    type T chan<- chan int; type U chan<- <-chan int; type V <-chan <-chan int; type W chan (<-chan int)
    type T func() func(int) (func(), error)
    type T struct { A; *B; p.C "t"; *p.D[E]; F[G]; H[I, J] ´t´; k [N]L; m, n []O; _ [p.N * 2]*Q; r (S) }
    type T interface { m(); p.I; J[K]; ~int | []byte | *L; (M); interface{}; n(int) (o P) }
    func f(int, p.T, []T, *T, (T), T[A], p.T[A, B], ...T,) (T, T[A])
    func f(a, b int, c [N]T, d, e []T, f T[A], g (T), h ...T) (i, j T,)
    func f(a, b, c); func g(func(), chan<- T, struct{}) (); func h() [2]T`,
  "type parameters": declarations`
    type T[P any] []P; type U[P, Q p.C[P], R ~int | ~string,] struct{}
    type T[P *C,] X; type U[P (C),] X; type V[P *C | *D, Q any] X; type W[P, Q *C] X
    type T[P *[]C] X; type U[P *C | ~D] X; type V[P *struct{} | C] X; type W[P *([]C)] X
    type T[P []*C] X; type U[P [4]C] X; type V[P <-chan C] X; type W[P func() *C] X; type X[P interface{ *C }] Y
    type T[P [4]*C,] X; type U[P [4][]*C] X; type V[P [4][5]C] X
      type T[P *[4]*C] X; type U[P *C | [4]*D] X; type W[P [4]*[]C] X; type X[P [4][5]*C] Y
    type T[P [4]*C] X; type U[P[4](C) | D] X; type V[P /* c */ [4]([]C)] X; type W[P (C) | D,] X; type X [len(a[0]) * 2]Y
    type T [N]X; type U [N * M]X; type V [f(N)]X; type W [N * M | O]X; type X [p.N]Y; type Y [len([1]T{})]Z
    type T[P [f(func() { type U[Q [g(func() {})]C] X })]C] X
    func f[P *C](); func g[P (C), _ C | D]()`,
  expressions: expressions`
    a || b && c == d + e * -f
    + +a, - -a, ^!a, &*a, <-<-a, a & ^b, a &^ b, a - -b, a < -b, a * *b, a & &b
    a[:], a[b:], a[:c], a[b:c:d], a[:c:d], a[b,]
    f[[]T](), f[A, *B, map[C]D](), p.f[func()](a), T[A]{}, p.T[A, B]{}
    f(a...), f(a, b...,), f(⏎a,⏎), make(chan<- T), make(<-chan T, 1), new(*[]T), new((struct{}))
    []T(a), (*T)(a), (*[]T)(a), *[]T(a), map[K]V(a,), interface{}(a), struct{}(a)
    (func())(a), func() T(a), (<-chan T)(a), <-chan T(a), chan<- T(a), <-chan<- chan T(a)
    T.m, (*T).m, interface{ m() }.m, struct{ T }.m, (*struct{ T }).m
    a.(T).(*p.T).([]T).(func()), a.⏎b
    [...]T{1: a, {}, {b: {c}}}, map[K]V{{1}: {2},}, struct{ a T }{1}.a, []func(){nil}, [][]T{{}}[0]
    func() {}, func() {}(), func(a T) (b T) { return }(c), func() func() { return nil }()()
    1 .a, "a"[0], 1.5.a`,
  statements: statements`
    ;;{;};
    a: b: for { break a; continue b; goto c }; c:
    a: ; b: {}; c:⏎d()
    a <- b; a<-b; <-a; a++; *a--; (a)++; a.b[c], *d = e, f; a, _ := b()
    a += 1; a -= 1; a *= 1; a /= 1; a %= 1; a &= 1; a |= 1; a ^= 1; a <<= 1; a >>= 1; a &^= 1
    go func() {}(); defer a.b(c)(); go []T(a)
    const a = 1; type T[P any] struct{}; var b T
    return a,⏎b
    return⏎a()
    a⏎(b)⏎*c = d`,
  headers: statements`
    if a {} else if b := c; d {} else {}
    if ; a {}; if a()⏎b {}; if a <- b; c {}
    if a == (T{}) {}; if f(T{}) {}; if a[T{}] {}; if (T{}).a {}
    if []T{{}}[0].a {}; if a := (map[K]V{}); struct{ a T }{T{}}.a {}
    if func() bool { return T{} == a }() {}
    for {}; for a {}; for ;; {}; for a, b := 0, 1; a < b; a, b = b, a {}; for a++; ; <-b {}
    for range a {}; for a = range b {}; for a.b, c[0] = range d {}; for a, b := range []T{c} {}
    switch {}; switch ; {}; switch a {}; switch a := b; {}; switch a, b := c, d; a { default: }
    switch { case a, T{}: fallthrough; default: b: ; case c: d() }
    switch a.(type) {}; switch b := f().(type) { case nil, *T, []T, func(), p.T[A]: }; switch a := b; c := a.(type) {}
    select {}; select { case <-a: case a <- T{}: case b := <-a: case b, c.d = (<-a): e(); default: }`,
};

export const invalid = {
  files: [
    "",
    "package",
    "package p var a T",
    ...declarations`
      ;
      var a T; import "b"
      import a
      import ("a" "b")
      var (;)
      var a
      const a T
      var func T
      var ٣a T
      a := 1
      func f()⏎{}
      func (T) m[P any]()
      var a = b /* c`,
  ],
  literals: expressions`
    08
    1_
    1__0
    0_x1
    0x
    0b2
    0o8
    1e
    1._5
    0x1.5
    0x.p1
    1p2
    ''
    'ab'
    '\"'
    '\8'
    '\400'
    '\xa'
    '\ud800'
    '\U00110000'
    "\'"
    "\z"
    "a⏎b"
    ´a`,
  types: declarations`
    var a T[]
    var a T[1]
    var a p.q.T
    var a map[K]
    var a chan<-
    var a func[P any]()
    type T struct { a, b }
    type T struct { a T b T }
    type T struct { ; }
    type T interface { m[P any]() }
    type T interface { ~m() }
    func f(a T, U)
    func f(*T, a U)
    func f(p.a T)
    func f(,)
    func f(a T⏎)`,
  "type parameters": declarations`
    type T[P, Q] X
    type T[P any, Q] X
    type T[P any]
    type T[P ~] X
    type T [a[0]]X
    func f[func [2]C]()
    func f[]()
    func f[P]()`,
  expressions: expressions`
    a<-b
    ++a
    a--b
    &&a
    &^a
    []T
    ([]T)
    a[]
    a[b::d]
    a[b:c:]
    f(a..., b)
    f(a⏎)
    T{a⏎}
    T{,}
    (T){}
    f(){}
    a.(1)
    a⏎.b`,
  statements: statements`
    a, b
    a.b := c
    (a) := b
    a = b = c
    a := b++
    a, b++
    a.b: c()
    go a
    defer (a())
    fallthrough a
    func f() {}
    import "a"
    {} {}
    a⏎++⏎b()`,
  headers: statements`
    if {}
    if a; {}
    if a := b {}
    if a⏎{}
    if a {}⏎else {}
    if a {} else b()
    if a == T{} {}
    if a := -p.T{}.b; a {}
    for a; b {}
    for a, b, c := range d {}
    for a += range b {}
    for a.b := range c {}
    for range T{} {}
    switch a := b {}
    switch a = b.(type) {}
    switch a, b := c.(type) {}
    switch a.(type) { case 1: }
    switch { a() }
    switch { case: }
    switch { case a: b() case c: }
    switch { case a: b: default: }
    select { case a, b, c := <-d: }
    select { case a := <-b, c: }`,
};
