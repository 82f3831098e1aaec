import { Buffer, isUtf8 } from "node:buffer";
import { byteOrderMark } from "../documents/byte-order-mark.js";
import { describeLimit, limits } from "../limits.js";
import { FileError } from "../report/errors.js";

/**
 * The lines of a stream, in batches. It is UTF-8 unless a byte-order mark says UTF-16. Bad bytes
 * are an error, because the U+FFFD that a decoder would put in their place is legal in a name.
 */
export async function* linesOf(
  input: AsyncIterable<Buffer>,
  inputName: string,
): AsyncGenerator<string[]> {
  let encoding: string | undefined;
  let bytes: Buffer = Buffer.alloc(0);
  let unfinished = "";
  let afterCr = false;
  let count = 0;

  /** Takes whole code units out of `bytes`. UTF-8 stays as bytes until its line is complete. */
  const take = (): string => {
    if (encoding === undefined) {
      const mark = byteOrderMark(bytes);
      encoding = mark?.encoding ?? "utf-8";
      bytes = bytes.subarray(mark?.length);
      if (encoding.startsWith("utf-32"))
        throw new FileError(inputName, "is UTF-32; save it as UTF-8");
    }
    const whole = bytes.subarray(0, encoding === "utf-8" ? undefined : bytes.length & ~1);
    bytes = bytes.subarray(whole.length);
    if (encoding === "utf-16be") whole.swap16();
    return whole.toString(encoding === "utf-8" ? "latin1" : "utf16le");
  };

  const isTooLong = (line: string): boolean =>
    line.length * (encoding === "utf-8" ? 1 : 2) > limits.lineBytes;
  const tooLong = (): FileError => {
    const limit = describeLimit(limits.lineBytes / 2 ** 20, "MB");
    return new FileError(inputName, `line ${count + 1} exceeds ${limit} for a line`);
  };

  function* finish(lines: string[]): Generator<string[]> {
    // Only the first line of a batch can be longer than a chunk of the stream.
    if (isTooLong(lines[0] ?? "")) throw tooLong();
    for (let index = 0; encoding === "utf-8" && index < lines.length; index++) {
      if (!/[\x80-\xff]/.test(lines[index]!)) continue;
      const line = Buffer.from(lines[index]!, "latin1");
      if (!isUtf8(line)) {
        yield lines.slice(0, index);
        throw new FileError(
          inputName,
          `line ${count + index + 1} is not valid UTF-8; save it as UTF-8`,
        );
      }
      lines[index] = line.toString();
    }
    count += lines.length;
    yield lines;
  }

  const split = (text: string): string[] => {
    const lines = (afterCr ? text.replace(/^\n/, "") : text).split(/\r\n?|\n/);
    if (text !== "") afterCr = text.endsWith("\r");
    lines[0] = unfinished + lines[0]!;
    unfinished = lines.pop()!;
    return lines;
  };

  for await (const chunk of input) {
    bytes = Buffer.concat([bytes, chunk]);
    // Until then it is not known whether a byte-order mark is on its way.
    const decided = encoding !== undefined || bytes.length >= 4 || bytes[0]! < 0xef;
    if (decided) yield* finish(split(take()));
    if (isTooLong(unfinished)) throw tooLong();
  }
  yield* finish(split(take()));
  if (bytes.length > 0)
    throw new FileError(inputName, `line ${count + 1} ends inside a UTF-16 code unit`);
  if (unfinished !== "") yield* finish([unfinished]);
}
