import Module, { createRequire } from "node:module";
import type * as Hooks from "./hooks.ts";

let registered = false;

export function registerHooks(): void {
  if (registered) return;
  registered = true;
  // Node has the synchronous kind from 22.15 on, and is retiring the other.
  const modern = (Module as { registerHooks?: (hooks: object) => void }).registerHooks;
  if (!modern) return Module.register("#hooks", import.meta.url);
  // The other kind is loaded by a thread of its own, and this one need not wait for it twice.
  const { resolve, load, requireCompiler } = createRequire(import.meta.url)("#hooks") as typeof Hooks;
  // Deno cannot require a module from within a hook.
  if (process.versions.deno) requireCompiler();
  modern({ resolve, load });
}
