import type { Local } from "../../binder/bound-file.ts";
import { initialValue } from "../../binder/paths.ts";
import { isListedGlobal } from "../../config/name-patterns.ts";
import { topLocals } from "../../semantic/members/classes.ts";
import { annotationOf } from "../../semantic/members/declarations.ts";
import { globalSeenFrom } from "../../semantic/members/globals.ts";
import { findMembers } from "../../semantic/members/lookup.ts";
import { standardGlobalNames } from "../../stdlib/index.ts";
import type { NameExpression } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { isAssignTarget } from "../../syntax/queries.ts";
import { TypeKind } from "../../types/type.ts";
import { defineRule, type MultiScope } from "../rule.ts";
import { didYouMean } from "../suggest.ts";
import { localNamesAt } from "../untyped/support/locals.ts";
import { isPortableUse, isTested, wasTested } from "./support/tested.ts";

const codes = ["undefined-global", "global-in-nil-env", "undefined-env-child"] as const;

type Scope = MultiScope<(typeof codes)[number]>;

/** Lua 5.1's `module` sets these for the file that calls it. */
const moduleFields = new Set(["_M", "_NAME", "_PACKAGE"]);

function checkInEnvironment(use: NameExpression, environment: Local, { cx, report }: Scope): void {
  if (environment.kind !== "local") return;
  const type = cx.typeOfLocal(environment);
  if (annotationOf(environment.binding)) {
    const isMissing =
      type.kind >= TypeKind.Class && findMembers(cx, type, use.name).length === 0 && !isAssignTarget(use);
    if (isMissing) report("undefined-env-child", use, `The local \`_ENV\` has no field \`${use.name}\`.`);
  } else if (environment.writes.length === 0 && (initialValue(environment)?.kind ?? Kind.Nil) === Kind.Nil) {
    report("global-in-nil-env", use, `\`${use.name}\` cannot be reached: the local \`_ENV\` is \`nil\` here.`);
  }
}

function reportUndefined(uses: readonly NameExpression[], name: string, scope: Scope): void {
  const { cx, bound, settings, suggest, report } = scope;
  if (standardGlobalNames.has(name)) {
    const message = `${settings["runtime.version"]} has no global \`${name}\`; it belongs to another version.`;
    for (const use of uses) if (!isPortableUse(bound, use)) report("undefined-global", use, message);
    return;
  }
  const closestGlobal = uses.length > 0 ? suggest(name, () => cx.program.globalNames()) : undefined;
  const laterFrom = topLocals(cx, bound).get(name)?.binding.start ?? 0;
  for (const use of uses) {
    // A name that the host may supply is reported where it is tested, and no more after that.
    if (wasTested(bound, use) && !isTested(bound, use)) continue;
    const isEarly = laterFrom > use.start;
    const nearby = () => [...localNamesAt(scope, use.start), ...(closestGlobal ? [closestGlobal] : [])];
    const suggestion = isEarly ? undefined : (suggest(name, nearby) ?? closestGlobal);
    const hint = isEarly ? ` The local \`${name}\` is only declared further down.` : didYouMean(suggestion);
    report("undefined-global", use, `Undefined global \`${name}\`.${hint}`, { suggestion });
  }
}

export const undefinedGlobal = defineRule({
  codes,
  file(scope) {
    const { cx, bound, settings } = scope;
    for (const [use, environment] of bound.environments) checkInEnvironment(use, environment, scope);
    for (const [name, all] of bound.globalUses) {
      const [first] = all;
      if (
        !first ||
        name === "" ||
        name === "_G" ||
        name === "_ENV" ||
        globalSeenFrom(cx, name, first) ||
        isListedGlobal(settings, name)
      )
        continue;
      if (moduleFields.has(name) && bound.globalUses.has("module")) continue;
      // In Lua 5.5 a name that lacks its declaration is a syntax error, and one that has it is defined.
      const isOwn = (use: NameExpression): boolean => {
        const declaration = bound.globalDeclarations.get(use);
        return (
          declaration !== undefined &&
          (declaration === "undeclared" || declaration.kind !== Kind.Global || declaration.targets.length > 0)
        );
      };
      reportUndefined(
        all.filter((use) => !bound.environments.has(use) && !isOwn(use)),
        name,
        scope,
      );
    }
  },
});
