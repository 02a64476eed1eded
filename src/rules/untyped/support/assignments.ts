import type { AssignStatement, GlobalStatement, LocalStatement, Node } from "../../../syntax/ast.ts";
import { Kind } from "../../../syntax/kind.ts";
import type { Scope } from "../../rule.ts";

export type AssigningStatement = LocalStatement | AssignStatement | GlobalStatement;

export function targetsOf(statement: AssigningStatement): readonly Node[] {
  return statement.kind === Kind.Local ? statement.names : statement.targets;
}

export function visitAssignments(visit: (statement: AssigningStatement, scope: Scope) => void) {
  return { [Kind.Local]: visit, [Kind.Assign]: visit, [Kind.Global]: visit };
}
