import { type Diagnostic, DiagnosticSeverity, ResponseError } from "vscode-languageserver-protocol/node";
import { CaseServer } from "./case-server.ts";
import { type Mark, parseCase, placeText } from "./parse-case.ts";
import { judges } from "./request-marks.ts";

const isSerious = ({ severity = DiagnosticSeverity.Error }: Diagnostic) => severity <= DiagnosticSeverity.Warning;

function announces({ place, subject }: Mark, diagnostic: Diagnostic): boolean {
  if (place.line !== diagnostic.range.start.line) return false;
  return subject === "*" ? isSerious(diagnostic) : subject === diagnostic.code;
}

function diagnosticFaults(file: string, found: readonly Diagnostic[], marks: readonly Mark[]): string[] {
  const expected = marks.filter(({ verb, place }) => place.file === file && (verb === "diag" || verb === "allow"));
  const missing = expected.filter((mark) => mark.verb === "diag" && !found.some((each) => announces(mark, each)));
  const surplus = found.filter((each) => isSerious(each) && !expected.some((mark) => announces(mark, each)));
  return [
    ...missing.map(({ place, subject, code }) => `${placeText(place)} lacks ${subject}: ${code.trim()}`),
    ...surplus.map(
      ({ range, code, message }) => `${placeText({ file, line: range.start.line })} has ${code}: ${message}`,
    ),
  ];
}

async function requestFaults(mark: Mark, server: CaseServer, marks: readonly Mark[]): Promise<string[]> {
  const { verb, subject, rest, place } = mark;
  if (verb === "diag" || verb === "allow" || verb === "label") return [];
  const judge = judges[verb];
  if (!judge) throw new Error(`${placeText(place)} has the unknown mark "${verb}".`);
  const answer = await judge(mark, server, marks).catch((error: unknown) => {
    if (error instanceof ResponseError) return `the refusal "${error.message}"`;
    throw error;
  });
  return answer === undefined ? [] : [`${placeText(place)} ${verb} ${subject} ${rest}: got ${answer}`];
}

/** One line for each way in which the server departs from the case. Call it inside a test. */
export async function faultsOf(source: string): Promise<string[]> {
  const { files, marks } = parseCase(source);
  const server = await CaseServer.start(files);
  const faults: string[] = [];
  for (const file of server.openFiles) faults.push(...diagnosticFaults(file, await server.diagnosticsOf(file), marks));
  for (const mark of marks) faults.push(...(await requestFaults(mark, server, marks)));
  return [...faults, ...server.complaints];
}
