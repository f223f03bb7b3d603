import {InputError} from "../../lib/plane/input-error.js";
import type {Activity, ProgressBar} from "./progress.js";
import type {Input, Output, Reply, Request, Task} from "./worker/tasks.js";

export class Canceled extends Error {}

interface Call {
  readonly activity: Activity;
  resolve(output: never): void;
  reject(error: Error): void;
}

/** Runs one task in a worker of its own, which starts on first use. Only ending a worker can interrupt it. */
export class Runner<T extends Task> {
  private worker?: Worker;
  private readonly calls = new Map<number, Call>();
  private lastId = 0;

  constructor(
    private readonly task: T,
    private readonly bar: ProgressBar
  ) {}

  /** Rejects with an `InputError`, with `Canceled`, or with an error whose message is fit to show. */
  run(input: Input<T>, label: string, canStop = false): Promise<Output<T>> {
    const id = ++this.lastId;
    const activity = {label, cancel: () => this.cancel(), stop: canStop ? () => this.post("stop") : undefined};
    this.bar.add(activity);
    return new Promise<Output<T>>((resolve, reject) => {
      this.calls.set(id, {activity, resolve, reject});
      this.post({id, task: this.task, input});
    }).finally(() => {
      this.calls.delete(id);
      this.bar.remove(activity);
    });
  }

  cancel(): void {
    if (this.calls.size > 0) this.end(new Canceled());
  }

  private post(request: Request): void {
    if (!this.worker) {
      this.worker = new Worker(import.meta.resolve("./worker/main.js"), {type: "module"});
      this.worker.onmessage = ({data}: MessageEvent<Reply>) => this.receive(data);
      this.worker.onerror = () => this.end(new Error("Part of the page could not be loaded. Check the connection."));
    }
    this.worker.postMessage(request);
  }

  private receive(reply: Reply): void {
    const call = this.calls.get(reply.id);
    if (!call) return;
    if ("progress" in reply) this.bar.update(call.activity, reply.progress);
    else if ("output" in reply) call.resolve(reply.output as never);
    else if ("fault" in reply) call.reject(new InputError(reply.fault.code, reply.fault.message, reply.fault.at));
    // A worker remembers a module that it failed to load, so the next try gets a new one.
    else this.end(new Error(`That could not be finished (${reply.failure.slice(0, 160)}).`));
  }

  private end(reason: Error): void {
    this.worker?.terminate();
    this.worker = undefined;
    for (const {reject} of this.calls.values()) reject(reason);
    this.calls.clear();
  }
}
