import { describe, expect, test, vi } from "vitest";
import { formatCheckJson, formatPretty } from "../luals/formats.ts";
import { exitStatusOf, type Finding, type Report } from "../report.ts";
import { absolutePath } from "../targets.ts";
import { paintFor, plain } from "../terminal.ts";
import { formatGithub } from "./github.ts";
import { formatJson } from "./json.ts";
import { formatSarif } from "./sarif.ts";
import { formatText } from "./text.ts";

const place = { path: absolutePath("a.lua"), start: { line: 0, character: 0 }, end: { line: 0, character: 1 } };

function reportOf(changes: Partial<Finding>): Report {
  const finding: Finding = {
    ...place,
    code: "undefined-global",
    severity: "warning",
    message: "Wrong.",
    lineText: "x()",
    related: [],
    ...changes,
  };
  return { fileCount: 1, baselined: 0, problems: [], findings: [finding] };
}

describe("users' text stays text", () => {
  const text = "\x1b[2J\x9b\r\x07\u202e";
  const report = reportOf({ path: absolutePath(`${text}\n.lua`), message: text, lineText: `x("${text}")` });

  test.each([
    ["text", formatText(report, plain)],
    ["json", formatJson(report)],
    ["github", formatGithub(report)],
    ["sarif", formatSarif(report)],
    ["pretty", report.findings.map((finding) => formatPretty(finding, plain)).join("")],
    ["check.json", formatCheckJson(report.findings)],
  ])("in the format %s", (_name, output) => {
    expect(output).toMatch(/^[ -~\n]+$/);
  });

  test("and JSON gives it back unchanged", () => {
    expect(JSON.parse(formatJson(report)).diagnostics[0].message).toBe(text);
  });

  test("and starts no workflow command", () => {
    vi.stubEnv("GITHUB_WORKSPACE", "");
    const output = formatGithub(reportOf({ path: absolutePath("a,b::c.lua"), message: "100%\n::error::x" }));
    vi.unstubAllEnvs();
    expect(output.split("\n")[0]).toBe(
      "::warning file=a%2Cb%3A%3Ac.lua,line=1,endLine=1,col=1,endColumn=2,title=undefined-global::100%25%0A::error::x",
    );
  });

  test("and makes no link or placeholder in SARIF", () => {
    const output = formatSarif(reportOf({ path: absolutePath("a b#.lua"), message: "{0} [x](1)" }));
    const [result] = JSON.parse(output).runs[0].results;
    expect(result.message.text).toBe("{{0}} \\[x\\](1)");
    expect(result.locations[0].physicalLocation.artifactLocation.uri).toBe("a%20b%23.lua");
  });
});

test("details and related places stand under their diagnostic", () => {
  const report = reportOf({ message: "Wrong.\nBecause.", related: [{ ...place, message: "Set here." }] });
  expect(formatText(report, plain).split("\n").slice(0, 5)).toEqual([
    "a.lua:1:1: warning: Wrong. [undefined-global]",
    "  Because.",
    "    1 | x()",
    "      | ^",
    "  note: Set here. (a.lua:1:1)",
  ]);
});

test("SARIF names its schema, and says that a CR alone ends a line", () => {
  expect(JSON.parse(formatSarif(reportOf({})))).toMatchObject({
    $schema: expect.stringMatching(/sarif-schema-2\.1\.0\.json$/),
    runs: [{ newlineSequences: ["\r\n", "\n", "\r"] }],
  });
});

test("an internal error fails the check", () => {
  const report = reportOf({ code: "internal-error", severity: "error" });
  expect(exitStatusOf(report)).toBe(2);
  expect(formatText(report, plain)).toContain("The check is incomplete.");
  expect(JSON.parse(formatSarif(report)).runs[0].invocations[0].executionSuccessful).toBe(false);
});

test.each([
  [true, "xterm", "", true],
  [true, "xterm", "1", false],
  [true, "dumb", "", false],
  [false, "xterm", "", false],
])("terminal %s, TERM=%s, NO_COLOR=%s: colour is %s", (isTTY, term, noColor, isColoured) => {
  vi.stubEnv("TERM", term).stubEnv("NO_COLOR", noColor);
  const output = formatText(reportOf({}), paintFor({ isTTY }));
  vi.unstubAllEnvs();
  expect(output.includes("\x1b[")).toBe(isColoured);
});
