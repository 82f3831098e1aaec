// Stand-ins for what the generator writes from a class. A helper that imports one needs that
// production, as a class.

import type { CodePointRange } from "../runtime/text.js";

export declare const CharRanges: readonly CodePointRange[];
export declare function isChar(char: number | string): boolean;
