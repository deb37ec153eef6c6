// The page that `gramloom report` writes.
import { render } from "preact";
import type { ReportData } from "./protocol.ts";
import { Shell } from "./shell.tsx";

const { snapshot, freedom } = JSON.parse(document.getElementById("data")!.textContent) as ReportData;
render(<Shell snapshot={snapshot} freedom={freedom} />, document.body.appendChild(document.createElement("div")));
