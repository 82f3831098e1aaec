// Stand-ins for the ranges of a class that a grammar may lack. There are then none.

export declare const RestrictedCharRanges: readonly number[];
