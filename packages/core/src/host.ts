/** How the compiler reaches files. Paths use forward slashes. */
export interface Host {
  /** The file's bytes, or null if it cannot be read. */
  read(path: string): Uint8Array | null;
  /** The one name of a file that links make reachable under several. */
  realPath(path: string): string;
  /** The file that a package specifier means to the file `from`, or null. */
  resolvePackage(specifier: string, from: string): string | null;
}
