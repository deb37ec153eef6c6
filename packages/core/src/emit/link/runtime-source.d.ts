declare module "gramloom:runtime-source" {
  const source: import("@gramloom/runtime").RuntimeSource;
  export default source;
}
