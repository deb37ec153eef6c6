// The HTML around the workbench's scripts. A grammar's text enters it only as escaped JSON.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { generatedMark } from "@gramloom/library/write-file";
import type { ReportData } from "@gramloom/workbench/protocol";

export function pageAsset(name: "dev.js" | "worker.js" | "report.js" | "style.css"): string {
  return readFileSync(new URL(`workbench/${name}`, import.meta.url), "utf8");
}

function page(policy: string, scripts: string): string {
  return `<!doctype html>
<!-- ${generatedMark}. -->
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; ${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Gramloom</title>
<link rel="icon" href="data:,">
<style>${pageAsset("style.css")}</style>
<body>
<noscript>This page needs JavaScript.</noscript>
${scripts}
</body>
</html>
`;
}

export function devPage(): string {
  return page("script-src 'self'; connect-src 'self'", '<script type="module" src="/dev.js"></script>');
}

export function reportPage(data: ReportData): string {
  // The hash must be of the script as HTML reads it, and HTML changes these characters.
  const script = pageAsset("report.js").replaceAll("\0", "\\x00").replace(/\r\n?/g, "\n");
  const json = JSON.stringify(data).replaceAll("<", "\\u003c");
  return page(
    `script-src 'sha256-${createHash("sha256").update(script).digest("base64")}'`,
    `<script type="application/json" id="data">${json}</script>\n<script type="module">${script}</script>`,
  );
}
