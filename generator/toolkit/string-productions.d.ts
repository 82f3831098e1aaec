// Stand-ins for what the generator writes from a string production. A helper that imports one needs
// that production.

import type { Automaton } from "../runtime/automaton.js";
import type { Explanation } from "../runtime/explanation.js";

type Brand<Key extends string> = { readonly __xmlNameGen: Record<Key, 1> };

export type Nmtoken = string & Brand<"Nmtoken">;
export type Name = Nmtoken & Brand<"Name">;
export type QName = Name & Brand<"QName">;
export type NCName = QName & Brand<"NCName">;

export declare const NameAutomaton: Automaton;
export declare const NCNameAutomaton: Automaton;
export declare const NmtokenAutomaton: Automaton;
export declare const QNameAutomaton: Automaton;

export declare function isName(value: unknown): value is Name;
export declare function isNCName(value: unknown): value is NCName;
export declare function isNmtoken(value: unknown): value is Nmtoken;
export declare function isQName(value: unknown): value is QName;
export declare function assertNCName(value: unknown): asserts value is NCName;
export declare function assertQName(value: unknown): asserts value is QName;
export declare function scanNCName(text: string, start?: number): number;
export declare function explainNCName(text: string): Explanation | undefined;
export declare function explainNamespacePrefix(text: string): Explanation | undefined;
export declare function explainElementLocalName(text: string): Explanation | undefined;
export declare function explainAttributeLocalName(text: string): Explanation | undefined;
