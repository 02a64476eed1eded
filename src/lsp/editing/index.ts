import type { Feature } from "../feature.ts";
import { addToSetting } from "./add-to-setting.ts";
import { applyEdit } from "./apply-edit.ts";
import { actions } from "./code-actions.ts";
import { folding } from "./folding.ts";
import { hints } from "./inlay-hints.ts";
import { selection } from "./selection.ts";
import { tokens } from "./semantic-tokens.ts";

export const editingFeatures: readonly Feature[] = [
  folding,
  selection,
  tokens,
  hints,
  actions,
  addToSetting,
  applyEdit,
];
