import {InputError} from "../../../lib/plane/input-error.js";
import {TASKS} from "./tasks.js";
import type {Reply, Request} from "./tasks.js";

const PROGRESS_MILLISECONDS = 80;

const reply = (message: Reply): void => postMessage(message);
let running = new AbortController();

addEventListener("message", async ({data}: MessageEvent<Request>) => {
  if (data === "stop") return running.abort();
  const {id, task, input} = data;
  let reported = 0;
  const progress = (label: string, fraction?: number): void => {
    if (fraction !== undefined && performance.now() < reported + PROGRESS_MILLISECONDS) return;
    reported = fraction === undefined ? 0 : performance.now();
    reply({id, progress: {label, fraction}});
  };
  running = new AbortController();
  try {
    reply({id, output: await TASKS[task](input as never, {progress, signal: running.signal})});
  } catch (error) {
    if (error instanceof InputError) reply({id, fault: {code: error.code, message: error.message, at: error.at}});
    else reply({id, failure: error instanceof Error ? error.message : String(error)});
  }
});
