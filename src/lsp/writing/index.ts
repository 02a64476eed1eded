import type { Feature } from "../feature.ts";
import { completionFeature } from "./completion.ts";
import { hoverFeature } from "./hover.ts";
import { signatureHelpFeature } from "./signature-help.ts";
import { typeRequests } from "./type-requests.ts";

/** The features that help while code is written. */
export const writingFeatures: readonly Feature[] = [
  hoverFeature,
  typeRequests,
  completionFeature,
  signatureHelpFeature,
];
