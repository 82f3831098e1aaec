// Stand-ins for the ranges of a class that a grammar may lack. If it does, the list is empty.

import type { CodePointRange } from "../runtime/text.js";

export declare const RestrictedCharRanges: readonly CodePointRange[];
