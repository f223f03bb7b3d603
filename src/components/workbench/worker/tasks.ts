import type {Result} from "../../../lib/io/job.js";
import type {OutputFormat} from "../../../lib/io/write/write.js";
import type {InputError} from "../../../lib/plane/input-error.js";
import type {Stretch} from "../../../lib/polygon/position.js";
import type {Work} from "../work.js";
import type {Question} from "./solve.js";

export interface Context {
  progress(label: string, fraction?: number): void;
  /** Asks a search to end with the best that it has. */
  readonly signal: AbortSignal;
}

/** What a worker can do. Each task loads its code when it is first asked for. */
export const TASKS = {
  read: async (files: readonly File[]) => (await import("./read.js")).read(files),
  solve: async (question: Question, context: Context) => (await import("./solve.js")).solve(question, context),
  reverse: async (input: {work: Work; disks: number}, context: Context) =>
    (await import("./reverse.js")).reverse(input, context),
  write: async ({result, format, gaps}: {result: Result; format: OutputFormat; gaps: (readonly Stretch[])[]}) => {
    const {writeCover, MEDIA_TYPES} = await import("../../../lib/io/write/write.js");
    const {writeSvg} = await import("../../../lib/io/write/svg.js");
    const text = format === "svg" ? `${writeSvg(result, gaps)}\n` : writeCover(result, format);
    // Without a byte-order mark, Excel garbles names that are not ASCII.
    return new Blob([format === "csv" && /\P{ASCII}/u.test(text) ? "\ufeff" : "", text], {type: MEDIA_TYPES[format]});
  }
};

export type Task = keyof typeof TASKS;
export type Input<T extends Task> = Parameters<(typeof TASKS)[T]>[0];
export type Output<T extends Task> = Awaited<ReturnType<(typeof TASKS)[T]>>;

export type Request = {id: number; task: Task; input: unknown} | "stop";
export type Reply = {id: number} & (
  | {progress: {label: string; fraction?: number}}
  | {output: unknown}
  | {fault: Pick<InputError, "code" | "message" | "at">}
  | {failure: string}
);
