// Paths as a header has them. These functions take the system as an argument, so that Windows' rules
// can be tested anywhere.

import path, { type PlatformPath } from "node:path";

/** A system's rules for paths, and the working folder. */
export interface System {
  readonly path: PlatformPath;
  readonly cwd: string;
}

export function thisSystem(): System {
  return { path, cwd: process.cwd() };
}

/** Whether a path is absolute, or names a drive as `C:out` does. */
export function isRooted(file: string, system: System): boolean {
  return system.path.parse(file).root !== "";
}

/** A path from the working folder, with forward slashes. One on another drive stays absolute. */
export function fromHere(file: string, { path: rules, cwd }: System): string {
  return withSlashes(rules.relative(cwd, rules.resolve(cwd, file)), rules);
}

/** Whether a path is rooted, and leads out of the working folder. */
export function isOutside(file: string, system: System): boolean {
  const relative = fromHere(file, system);
  return isRooted(file, system) && (relative.split("/")[0] === ".." || isRooted(relative, system));
}

/**
 * A path as a header records it, which has to be the same on every machine: relative to the working
 * folder, with forward slashes. An absolute path outside that folder is cut to the file's name.
 */
export function portable(file: string, system: System): string {
  if (file === "-") return file;
  const inside = isRooted(file, system)
    ? fromHere(file, system)
    : withSlashes(system.path.normalize(file), system.path);
  const shown = isOutside(file, system) ? system.path.basename(file) : inside;
  return shown.startsWith("-") ? `./${shown}` : shown;
}

/**
 * Works out where the command ran that wrote `file` as `--out out`. If `out` is `src/a.ts` and the
 * file is `/p/src/a.ts`, it ran in `/p`. Each `..` in `out` hides one folder, so the answer is
 * "`up` levels below `folder`". There is none if the file has been moved.
 */
export function startOf(
  file: string,
  out: string,
  { path: rules, cwd }: System,
): { folder: string; up: number } | undefined {
  const steps = rules.normalize(out).split(rules.sep);
  const down = steps.filter((step) => step !== "..");
  const folder = rules.resolve(cwd, file, ...down.map(() => ".."));
  // On Windows, `relative` knows that letter case does not count.
  const fits = rules.relative(rules.join(folder, ...down), rules.resolve(cwd, file)) === "";
  return fits ? { folder, up: steps.length - down.length } : undefined;
}

export function withSlashes(file: string, { sep }: PlatformPath): string {
  return file.replaceAll(sep, "/");
}
