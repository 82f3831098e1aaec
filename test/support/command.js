import { vi } from "vitest";
import { runCommand } from "../../dist/cli/commands.js";

/**
 * Runs a command line in this process, which is far quicker than `cli`, and gives the same fields.
 * Use `cli` where standard input or the process itself matters.
 */
export async function typed(args, { cwd = "." } = {}) {
  const [folder, exitCode] = [process.cwd(), process.exitCode];
  const output = { stdout: "", stderr: "" };
  const spies = Object.keys(output).map((stream) =>
    vi.spyOn(process[stream], "write").mockImplementation((text) => {
      output[stream] += text;
      return true;
    }),
  );
  process.chdir(cwd);
  try {
    const status = await runCommand(args);
    return { status, ...output };
  } finally {
    for (const spy of spies) spy.mockRestore();
    process.chdir(folder);
    process.exitCode = exitCode;
  }
}
