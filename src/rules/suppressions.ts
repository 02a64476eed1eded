import type { SourceFile } from "../project/program.ts";
import { commentEnd, commentIndexAt, isContinued } from "../syntax/comments.ts";
import type { DiagnosticTag } from "../syntax/doc-ast.ts";
import { Kind } from "../syntax/kind.ts";
import type { LineIndex } from "../syntax/line-index.ts";
import { firstIndexWhere } from "../syntax/sorted.ts";
import { isSyntaxCode } from "./catalogue/codes.ts";
import { codesSilencedBy } from "./catalogue/synonyms.ts";

/** Where the comments of a file silence one code. */
interface Coverage {
  readonly lines: Set<number>;
  /** In source order: from this line on the code is off, or on again. */
  readonly switches: { readonly line: number; readonly isOff: boolean }[];
}

function namesCode(tag: DiagnosticTag, code: string): boolean {
  if (tag.codes.length === 0) return !isSyntaxCode(code);
  return tag.codes.some((word) => codesSilencedBy(word.text).includes(code));
}

/** Where the run of comment lines that holds the tag ends. */
function endOfComments({ tree, start }: DiagnosticTag): number {
  let index = commentIndexAt(tree, start);
  while (isContinued(tree, index)) index++;
  return commentEnd(tree, index);
}

function coverageOf(tags: readonly DiagnosticTag[], code: string, lineIndex: LineIndex): Coverage {
  const coverage: Coverage = { lines: new Set(), switches: [] };
  let depth = 0;
  let commentsEnd = 0;
  for (const tag of tags) {
    if (!namesCode(tag, code)) continue;
    const line = lineIndex.lineOf(tag.start);
    if (tag.mode === "disable-line") {
      coverage.lines.add(line);
    } else if (tag.mode === "disable-next-line") {
      // LuaLS reads it as the very next line, emmylua as the line after the whole comment block.
      if (commentsEnd <= tag.start) commentsEnd = endOfComments(tag);
      coverage.lines.add(line + 1).add(lineIndex.lineOf(commentsEnd) + 1);
    } else {
      depth = tag.mode === "disable" ? depth + 1 : Math.max(0, depth - 1);
      coverage.switches.push({ line: line + 1, isOff: depth > 0 });
    }
  }
  return coverage;
}

/** What the `@diagnostic` comments of a file silence. */
export class Suppressions {
  private readonly file: SourceFile;
  private readonly tags: readonly DiagnosticTag[];
  private readonly coverages = new Map<string, Coverage>();

  constructor(file: SourceFile) {
    this.file = file;
    this.tags = file.tree.docBlocks.flatMap((block) => block.tags.filter((tag) => tag.kind === Kind.DiagnosticTag));
  }

  /** Whether a diagnostic that starts at the offset is silenced. */
  covers(code: string, offset: number): boolean {
    if (this.tags.length === 0) return false;
    let coverage = this.coverages.get(code);
    if (!coverage) {
      coverage = coverageOf(this.tags, code, this.file.lines);
      this.coverages.set(code, coverage);
    }
    const { lines, switches } = coverage;
    const line = this.file.lines.lineOf(offset);
    const next = firstIndexWhere(switches.length, (index) => (switches[index]?.line ?? 0) > line);
    return lines.has(line) || (switches[next - 1]?.isOff ?? false);
  }
}
