import { decodeGrammar, format as formatText, GrammarError, plural } from "@gramloom/core";
import { writeAtomically } from "@gramloom/library/write-file";
import { defineCommand } from "../command.ts";
import { excludeFlag, findFiles, readBytes, writing } from "../files.ts";
import { print, printDiagnostics, shown } from "../terminal.ts";

export const format = defineCommand({
  name: "format",
  operands: "[grammar…]",
  summary: "Lay grammars out in one way",
  details:
    "Takes files, folders and globs, and by default searches the working folder. With - it formats standard input.",
  flags: { check: { help: "Change nothing, and fail if a file is not formatted" }, ...excludeFlag },
  async run(operands, { check, exclude }) {
    if (operands.join() === "-") {
      const bytes = await readBytes("-");
      const result = formatted(bytes, "<stdin>");
      if (result && !check) process.stdout.write(result);
      return !!result && (!check || result.equals(bytes));
    }
    let [isFine, unchanged] = [true, 0];
    for (const path of findFiles(operands, ".grammar", exclude)) {
      const bytes = await readBytes(path);
      const result = formatted(bytes, path);
      if (result?.equals(bytes)) {
        unchanged++;
        continue;
      }
      if (result && !check) writing(path, () => writeAtomically(path, result));
      else isFine = false;
      if (result) print(`${check ? "Not formatted:" : "Formatted"} ${shown(path)}`);
    }
    if (unchanged) print(`${plural(unchanged, "file")} already formatted`);
    return isFine;
  },
});

/** In the encoding that the file has. Null after showing why it cannot be read. */
function formatted(bytes: Uint8Array, path: string): Buffer | null {
  try {
    const text = formatText(decodeGrammar(bytes, path), path);
    // FE and FF are no part of UTF-8, and begin the byte-order marks of UTF-16.
    if (bytes[0] < 0xfe)
      return Buffer.from(Buffer.from("\uFEFF").equals(bytes.subarray(0, 3)) ? `\uFEFF${text}` : text);
    const wide = Buffer.from(`\uFEFF${text}`, "utf16le");
    return bytes[0] === 0xff ? wide : wide.swap16();
  } catch (error) {
    if (!(error instanceof GrammarError)) throw error;
    printDiagnostics(error.diagnostics);
    return null;
  }
}
