// Stand-ins for what the generator writes from a class. A helper that imports one needs that
// production, as a class.

export declare function isChar(char: number | string): boolean;
export declare function isRestrictedChar(char: number | string): boolean;
