/** The output for scripts. Fields may be added; none is ever removed or changed. */
import { printableJson } from "../printable.ts";
import { type Remark, type Report, shownPath } from "../report.ts";

function locate({ path, start, end }: Remark) {
  return {
    path: shownPath(path),
    line: start.line + 1,
    column: start.character + 1,
    endLine: end.line + 1,
    endColumn: end.character + 1,
  };
}

export function formatJson({ fileCount, baselined, findings, problems }: Report): string {
  const output = {
    fileCount,
    baselined,
    diagnostics: findings.map((finding) => ({
      ...locate(finding),
      severity: finding.severity,
      code: finding.code,
      message: finding.message,
      related: finding.related.map((remark) => ({ ...locate(remark), message: remark.message })),
    })),
    problems: problems.map(({ path, line, column, severity, message }) => {
      return { path: shownPath(path), line, column, severity, message };
    }),
  };
  return `${printableJson(output, 2)}\n`;
}
