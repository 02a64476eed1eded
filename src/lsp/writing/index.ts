import type { Feature } from "../feature.ts";
import { hoverFeature } from "./hover.ts";

/** The features that help while code is written. */
export const writingFeatures: readonly Feature[] = [hoverFeature];
