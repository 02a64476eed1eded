import type { Fix } from "./action.ts";

export const correctName: Fix = (_cx, file, { start, end, suggestion }) => {
  if (suggestion === undefined) return [];
  return [
    { title: `Change to \`${suggestion}\``, file, changes: [{ start, end, text: suggestion }], isPreferred: true },
  ];
};
