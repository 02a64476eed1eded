import type { Feature } from "../feature.ts";
import { hierarchies } from "./hierarchies.ts";
import { jumps } from "./jumps.ts";
import { referenceLenses } from "./lenses.ts";
import { documentLinks } from "./links.ts";
import { renaming } from "./renaming.ts";
import { symbols } from "./symbols.ts";

export const navigationFeatures: readonly Feature[] = [
  jumps,
  renaming,
  symbols,
  hierarchies,
  documentLinks,
  referenceLenses,
];
