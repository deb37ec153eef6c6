import Module from "node:module";
import { load, resolve } from "./hooks.ts";

let registered = false;

export function registerHooks(): void {
  if (registered) return;
  registered = true;
  // Node has the synchronous kind from 22.15 on, and is retiring the other.
  const modern = (Module as { registerHooks?: (hooks: object) => void }).registerHooks;
  if (modern) modern({ resolve, load });
  else Module.register("#hooks", import.meta.url);
}
