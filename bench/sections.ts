/** What is measured, and the target of each figure. */
import { join } from "node:path";
import { type Contender, emmylua, lcats } from "./contenders.ts";
import { configRequiring, generatedPlugin, multiplied } from "./generated.ts";
import { alternate, median, percentile, type Samples } from "./measure.ts";
import { atMost, atMostTimes, type Row } from "./table.ts";
import { checkTrial, confirmRequireResolves, editorTrial, floorTrial, typeEdits, typingTrial } from "./trials.ts";
import { cacheFolder, type Files, SAMPLE_FILE, writeFolder, writeWorkspace } from "./workspaces.ts";

export interface Plan {
  readonly runtime: string;
  readonly reference: Files;
  readonly rounds: number;
  /** For a latency, and for the growth of memory. */
  readonly edits: number;
  readonly soakEdits: number;
}

const INSTALLED_PLUGINS = 100;
const REQUIRED_PLUGINS = 3;
const SCALE = 10;
/** Memory that is flat still moves by this factor, with the garbage collector. */
const FLAT = 1.1;

type Pair<T> = Readonly<Record<"lcats" | "emmylua", T>>;

const forBoth = <T>(make: (contender: Contender) => T): Pair<T> => ({ lcats: make(lcats), emmylua: make(emmylua) });

function figures<T>(samples: Pair<Samples<T>>, figure: (sample: T) => number): Pair<number> {
  return { lcats: samples.lcats.median(figure), emmylua: samples.emmylua.median(figure) };
}

function againstPeer(work: string, times: Pair<number>, most: number): Row {
  return { work, unit: "ms", ...times, targets: [atMostTimes(most, "emmylua", times.emmylua)] };
}

const referenceFor = (plan: Plan, contender: Contender) => writeWorkspace("reference", contender, plan.reference);

async function check(plan: Plan): Promise<Row[]> {
  forBoth(confirmRequireResolves);
  const root = referenceFor(plan, lcats);
  const samples = await alternate(plan.rounds, {
    lcats: checkTrial(lcats, root),
    emmylua: checkTrial(emmylua, referenceFor(plan, emmylua)),
    oneFile: checkTrial(lcats, root, SAMPLE_FILE),
    floor: floorTrial(root, plan.reference),
  });
  const whole = againstPeer(
    "cold check",
    figures(samples, ({ ms }) => ms),
    1,
  );
  const floor = atMostTimes(
    40,
    "the floor",
    samples.floor.median(({ ms }) => ms),
  );
  const oneFile = { lcats: samples.oneFile.median(({ ms }) => ms), emmylua: Number.NaN };
  return [
    { ...whole, targets: [...whole.targets, floor] },
    { work: "its peak memory", unit: "MB", ...figures(samples, ({ megabytes }) => megabytes), targets: [atMost(190)] },
    { work: "one file of it", unit: "ms", ...oneFile, targets: [atMostTimes(0.5, "the whole", whole.lcats)] },
  ];
}

async function editor(plan: Plan): Promise<Row[]> {
  const trials = forBoth((contender) => typingTrial(contender, referenceFor(plan, contender), plan.edits));
  const samples = await alternate(plan.rounds, trials);
  const memory = figures(samples, ({ megabytes }) => megabytes);
  return [
    againstPeer(
      "start to first completion and diagnostics",
      figures(samples, ({ firstAnswer }) => firstAnswer),
      0.5,
    ),
    againstPeer(
      "completion after an edit",
      figures(samples, ({ completion }) => completion),
      1,
    ),
    againstPeer(
      "diagnostics after an edit",
      figures(samples, ({ diagnostics }) => diagnostics),
      1,
    ),
    { work: "the server's peak memory", unit: "MB", ...memory, targets: [atMost(170)] },
  ];
}

async function busy(plan: Plan): Promise<Row[]> {
  const trials = forBoth((contender) =>
    editorTrial(contender, { root: referenceFor(plan, contender) }, async (editor) => ({
      idle: await typeEdits(editor, plan.edits),
      busy: await typeEdits(editor, plan.edits, true),
    })),
  );
  const samples = await alternate(1, trials);
  return (["completion", "diagnostics"] as const).map((kind) => ({
    work: `${kind} during a workspace check, 95th percentile`,
    unit: "ms",
    ...figures(samples, ({ busy }) => percentile(busy[kind], 0.95)),
    targets: [
      atMostTimes(
        3,
        "the idle median",
        samples.lcats.median(({ idle }) => median(idle[kind])),
      ),
    ],
  }));
}

async function memory(plan: Plan): Promise<Row[]> {
  const trials = forBoth((contender) =>
    editorTrial(contender, { root: referenceFor(plan, contender) }, async (editor) => {
      const megabytes: number[] = [];
      for (let edit = 0; edit < plan.soakEdits; edit++) {
        await (edit % 2 === 0 ? editor.editAndComplete() : editor.editAndDiagnose());
        megabytes.push(editor.megabytes("VmRSS"));
      }
      return megabytes;
    }),
  );
  const samples = await alternate(1, trials);
  const quarter = (index: number) => (series: number[]) =>
    median(series.slice((series.length * index) / 4, (series.length * (index + 1)) / 4));
  // The first quarter is for warming up.
  const targets = [atMostTimes(FLAT, "the second quarter", samples.lcats.median(quarter(1))), atMost(170)];
  const work = `memory in the last quarter of ${plan.soakEdits} edits`;
  return [{ work, unit: "MB", ...figures(samples, quarter(3)), targets }];
}

async function plugins(plan: Plan): Promise<Row[]> {
  const names = Array.from({ length: INSTALLED_PLUGINS }, (_, index) => `plugin${index}`);
  const folders = names.map((name) => writeFolder(`data/nvim/lazy/${name}.nvim`, generatedPlugin(name)));
  const config = { "init.lua": configRequiring(names.slice(0, REQUIRED_PLUGINS)) };
  const trial = (contender: Contender, dataFolder: string) => {
    const root = writeWorkspace("config", contender, config, [plan.runtime, ...folders]);
    const variables = { VIMRUNTIME: plan.runtime, XDG_DATA_HOME: join(cacheFolder, dataFolder) };
    return editorTrial(contender, { root, file: "init.lua", variables }, (_editor, firstAnswer) => firstAnswer);
  };
  const trials = { ...forBoth((contender) => trial(contender, "data")), none: trial(lcats, "empty") };
  const samples = await alternate(plan.rounds, trials);
  const targets = [
    atMostTimes(
      1.5,
      "that with none",
      samples.none.median((ms) => ms),
    ),
  ];
  const work = `first answer with ${INSTALLED_PLUGINS} plugins installed`;
  return [{ work, unit: "ms", ...figures(samples, (ms) => ms), targets }];
}

async function scale(plan: Plan): Promise<Row[]> {
  const files = multiplied(plan.reference, SCALE);
  const roots = forBoth((contender) => writeWorkspace("large", contender, files));
  const measure = <T>(trial: (contender: Contender, root: string) => (() => T | Promise<T>) | undefined) =>
    alternate(Math.ceil(plan.rounds / 2), {
      lcats: trial(lcats, roots.lcats),
      emmylua: trial(emmylua, roots.emmylua),
      base: trial(lcats, referenceFor(plan, lcats)),
    });
  const row = <T>(
    work: string,
    unit: Row["unit"],
    most: number,
    samples: Pair<Samples<T>> & { base: Samples<T> },
    figure: (sample: T) => number,
  ): Row => {
    const targets = [atMostTimes(most, "the reference", samples.base.median(figure))];
    return { work: `${SCALE} times as large: ${work}`, unit, ...figures(samples, figure), targets };
  };
  const checks = await measure(checkTrial);
  const typing = await measure((contender, root) => typingTrial(contender, root, plan.edits));
  return [
    row("cold check", "ms", 12, checks, ({ ms }) => ms),
    row("its peak memory", "MB", 10, checks, ({ megabytes }) => megabytes),
    row("completion after an edit", "ms", 2, typing, ({ completion }) => completion),
    row("diagnostics after an edit", "ms", 2, typing, ({ diagnostics }) => diagnostics),
  ];
}

export const sections = new Map(Object.entries({ check, editor, busy, memory, plugins, scale }));
