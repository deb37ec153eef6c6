// Serves the workbench from memory. No request leads to the file system.
import { once } from "node:events";
import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { UsageError } from "../command.ts";
import { devPage, pageAsset } from "../page.ts";
import type { Result } from "./messages.ts";

const usualPort = 4726;
/** Against DNS rebinding, only local host names are served. Any port will do, as one may be forwarded. */
const ownHost = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i;

function begin(response: ServerResponse, status: number, type: string): ServerResponse {
  return response.writeHead(status, {
    "Content-Type": `${type}; charset=utf-8`,
    "Cache-Control": "no-store",
    // A worker takes its policy from here, so a grammar's code cannot reach the network.
    "Content-Security-Policy": "connect-src 'self'; script-src 'self' 'unsafe-eval'; frame-ancestors 'none'",
    "Cross-Origin-Resource-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
  });
}

export async function serve(port: number | null): Promise<{ url: string; publish(result: Result): void }> {
  const page = devPage();
  const scripts = new Map((["dev.js", "worker.js"] as const).map((name) => [`/${name}`, pageAsset(name)]));
  const listeners = new Set<ServerResponse>();
  let modules = new Map<string, string>();
  /** What a page that opens now must be told. */
  let events: string[] = [];

  const server = createServer(({ method, url = "", headers }, response) => {
    const refuse = (status: number, reason: string) => begin(response, status, "text/plain").end(`${reason}\n`);
    const [path] = url.split("?");
    const code = scripts.get(path) ?? modules.get(path);
    if (!ownHost.test(headers.host ?? "")) refuse(403, "The workbench answers only to localhost.");
    else if (method !== "GET") refuse(405, "The workbench answers only GET.");
    else if (path === "/") begin(response, 200, "text/html").end(page);
    else if (code !== undefined) begin(response, 200, "text/javascript").end(code);
    else if (path !== "/events") refuse(404, "There is nothing here.");
    else {
      begin(response, 200, "text/event-stream").write(`retry: 1000\n\n${events.join("")}`);
      listeners.add(response.on("close", () => listeners.delete(response)));
    }
  });

  const listen = (chosen: number) => once(server.listen(chosen, "127.0.0.1"), "listening");
  try {
    await (port === null ? listen(usualPort).catch(() => listen(0)) : listen(port));
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new UsageError(code === "EADDRINUSE" ? `Port ${port} is in use.` : `Cannot listen: ${message}.`);
  }

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    publish({ update, modules: fresh }) {
      const event = `data: ${JSON.stringify(update)}\n\n`;
      events = update.kind === "snapshot" || update.kind === "fault" ? [event] : [...events, event];
      modules = fresh ?? modules;
      for (const listener of listeners) listener.write(event);
    },
  };
}
