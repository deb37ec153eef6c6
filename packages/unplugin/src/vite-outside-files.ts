// Outside its root Vite watches single files, and loses one for good when it is deleted and written again.
// So these are also polled. A change that the watcher missed is announced in its name, and the watch is renewed.
import { statSync } from "node:fs";
import type { ViteDevServer } from "vite";

export interface OutsideFiles {
  add(file: string): void;
  /** Says that the server has heard of the file as it is now. */
  noticed(file: string): void;
  close(): void;
}

const pollMs = 200;

export function outsideFiles(watcher: ViteDevServer["watcher"]): OutsideFiles {
  /** Each file's version at the last poll, and as the server knows it. */
  const versions = new Map<string, { polled: string | null; known: string | null }>();
  let timer: NodeJS.Timeout | undefined;

  function poll(): void {
    for (const [file, own] of versions) {
      const { polled, known } = own;
      const present = (own.polled = versionOf(file));
      if (present !== polled) {
        watcher.unwatch(file);
        if (present) watcher.add(file);
      } else if (present !== known) {
        // The watcher has had a whole interval to tell.
        own.known = present;
        watcher.emit(!present ? "unlink" : known ? "change" : "add", file);
      }
    }
  }

  return {
    add(file) {
      if (versions.has(file)) return;
      const version = versionOf(file);
      versions.set(file, { polled: version, known: version });
      if (version) watcher.add(file);
      timer ??= setInterval(poll, pollMs).unref();
    },
    noticed(file) {
      const own = versions.get(file);
      if (own) own.known = versionOf(file);
    },
    close: () => clearInterval(timer),
  };
}

/** Null if the file is not there. */
function versionOf(file: string): string | null {
  try {
    const { ino, size, ctimeMs } = statSync(file);
    return `${ino} ${size} ${ctimeMs}`;
  } catch {
    return null;
  }
}
