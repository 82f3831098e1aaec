// Stand-ins for the portable strings of a production: those that the Fourth Edition allows too. In a
// grammar whose names every parser reads, each stands for the production itself.

import type { Automaton } from "../runtime/automaton.js";

export declare const PortableNameAutomaton: Automaton;
export declare const PortableNCNameAutomaton: Automaton;
export declare const PortableNmtokenAutomaton: Automaton;
export declare const PortableQNameAutomaton: Automaton;

export declare function isPortableName(value: unknown): boolean;
export declare function isPortableNCName(value: unknown): boolean;
export declare function isPortableNmtoken(value: unknown): boolean;
export declare function isPortableQName(value: unknown): boolean;
