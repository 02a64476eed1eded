import type { Binding, FunctionLike, FunctionStatement, GlobalStatement } from "../syntax/ast.ts";
import { compact, none } from "../syntax/lists.ts";
import type { Local } from "./bound-file.ts";

export type GlobalDeclaration = GlobalStatement | FunctionStatement;

interface DeclaredGlobal {
  /** `*` stands for every name. */
  readonly name: string;
  readonly declaration: GlobalDeclaration;
  /** The local that the declaration hides. */
  readonly hidden: Local | undefined;
}

export interface ScopeMark {
  readonly locals: number;
  readonly globals: number;
}

/** The names that are visible at the binder's position. */
export class Scopes {
  readonly all: Local[] = [];
  private readonly visible = new Map<string, Local | undefined>();
  private readonly open: Local[] = [];
  private readonly globals: DeclaredGlobal[] = [];

  lookUp(name: string): Local | undefined {
    return this.visible.get(name);
  }

  declare(binding: Binding, kind: Local["kind"], func: FunctionLike, visibleFrom: number, flowOrder: number): Local {
    const local: Local = {
      name: binding.name,
      kind,
      binding,
      tree: binding.tree,
      id: binding.id,
      func,
      shadows: this.visible.get(binding.name),
      reads: none,
      writes: none,
      visibleFrom,
      visibleTo: visibleFrom,
      declaredAfter: flowOrder,
      reference: undefined,
      path: undefined,
    };
    this.visible.set(local.name, local);
    this.open.push(local);
    this.all.push(local);
    return local;
  }

  declareGlobal(name: string, declaration: GlobalDeclaration): void {
    this.globals.push({ name, declaration, hidden: this.visible.get(name) });
    this.visible.set(name, undefined);
  }

  /** Undefined where no `global` statement is in force, so that every name is a global. */
  globalDeclaration(name: string): GlobalDeclaration | "undeclared" | undefined {
    if (this.globals.length === 0) return undefined;
    const found =
      this.globals.findLast((each) => each.name === name) ?? this.globals.findLast((each) => each.name === "*");
    return found?.declaration ?? "undeclared";
  }

  enter(): ScopeMark {
    return { locals: this.open.length, globals: this.globals.length };
  }

  leave(mark: ScopeMark, offset: number): void {
    while (this.globals.length > mark.globals) {
      const global = this.globals.pop();
      if (global) this.visible.set(global.name, global.hidden);
    }
    while (this.open.length > mark.locals) {
      const local = this.open.pop();
      if (!local) break;
      local.visibleTo = offset;
      if (local.reads.length > 2) local.reads = compact(local.reads);
      this.visible.set(local.name, local.shadows);
    }
  }
}
