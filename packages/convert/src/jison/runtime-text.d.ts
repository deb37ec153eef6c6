declare module "gramloom:jison-runtime" {
  /** The folder `runtime` as one JavaScript module. See scripts/jison-plugin.ts. */
  const text: string;
  export default text;
}
