// Says which of the runtime's drivers and recognizers its shared parts mean.
import type { Plan } from "../plan/model.ts";
import { needsTrials } from "../scanner/contexts.ts";
import { hasEmptyTokens } from "./layout.ts";
import type { Emitter } from "./module.ts";

const recognizers = {
  stacks: {
    begin: "beginStacks",
    advance: "advanceStacks",
    canFollow: "stacksCanFollow",
    readsAsWord: "stackReadsAsWord",
    openRule: "openRuleInStacks",
  },
  graph: {
    begin: "beginGraph",
    advance: "advanceGraph",
    canFollow: "graphCanFollow",
    readsAsWord: "topReadsAsWord",
    openRule: "openRuleInGraph",
  },
  chart: {
    begin: "beginChart",
    advance: "advanceChart",
    canFollow: "chartCanFollow",
    readsAsWord: "pairReadsAsWord",
    openRule: "openRuleInChart",
  },
};

const drivers = {
  descent: "runDescent",
  lr: "runLr",
  compact: "runLr",
  elr: "runElr",
  graph: "runGraph",
  earley: "runEarley",
};

export function bindEngine(plan: Plan, { linker, candidates }: Emitter): void {
  const { grammar, candidacy, engine, lr, descent, graph, earley } = plan;
  const general = engine !== "earley" && grammar.rules.some((rule) => rule.general);
  const runsLr = drivers[engine] === "runLr" && !descent;
  const hasContests = runsLr && lr!.tables.conflictCells.length > 0;
  const tries = candidates.needsTrials() || ((hasContests || engine === "compact") && needsTrials(candidacy.hazardous));
  const shadow = general || (tries && !runsLr);
  const scan = hasEmptyTokens(grammar.lexicon) ? "scanWithState" : "scanText";
  const ghosts = (earley ?? graph)?.net.markers ?? lr!.tables.markers;
  linker.enable({
    general,
    shadow,
    stateRows: engine === "lr" && !general,
    readsAhead: hasContests || plan.lookahead > 1,
    mixed: !!descent?.partition,
    ghosts: ghosts.size > 0,
    trials: runsLr && (tries || lr!.forks > 1 || (hasContests && engine === "compact")),
  });
  linker.constant("ghosts", () => `{ ${[...ghosts].map(([token, ghost]) => `${token}: ${ghost}`).join(", ")} }`);
  linker.bind({
    ...recognizers[earley ? "chart" : graph ? "graph" : "stacks"],
    run: drivers[descent ? "descent" : engine],
    scan,
    nextToken: general ? "scanOrStandIn" : scan,
    currentFrontier: shadow ? "shadowFrontier" : runsLr && tries ? "driverFrontier" : "lastFrontier",
  });
}
