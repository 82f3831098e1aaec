// Stand-ins for what the generator writes from a class. A helper that imports one needs that
// production, as a class.

export declare const CharRanges: readonly number[];
export declare function isChar(char: number | string): boolean;
