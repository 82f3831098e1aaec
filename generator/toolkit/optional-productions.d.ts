// Stand-ins for the ranges of a class that a grammar may lack. If it does, the list is empty.

export declare const RestrictedCharRanges: readonly number[];
