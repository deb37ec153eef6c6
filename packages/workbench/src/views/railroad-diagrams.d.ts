declare module "railroad-diagrams" {
  /** An SVG element as data. */
  export interface Element {
    tagName: string;
    attrs: Record<string, string | number>;
    children: string | Element[];
  }

  /** `format` lays it out and fills in its children. */
  export interface Shape extends Element {
    width: number;
    format(this: Shape, ...measures: number[]): Shape;
  }

  const railroad: {
    Diagram(...items: Shape[]): Shape;
    Sequence(...items: Shape[]): Shape;
    Choice(straight: number, ...items: Shape[]): Shape;
    Optional(item: Shape): Shape;
    OneOrMore(item: Shape, separator?: Shape): Shape;
    Terminal(text: string): Shape;
    NonTerminal(text: string): Shape;
    Comment(text: string): Shape;
    Skip(): Shape;
  };
  export default railroad;
}
