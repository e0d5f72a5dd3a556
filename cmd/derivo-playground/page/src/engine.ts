// The page's side of the worker: one request at a time, and a new worker if that one hangs or dies.

import { box } from "./dom";
import type { Ask, FromWorker, Replies, ToWorker } from "./protocol";
import { locale, Problem, say } from "./words";

const secondsToAnswer = 30;
/** After this many milliseconds a request is slow: the page says so, and a newer text is worth a new worker. */
const patience = 1500;

interface Job {
  request: string;
  resolve(reply: string): void;
  reject(problem: Problem): void;
}

export class Engine {
  private worker: Worker | null = null;
  /** The first is with the worker. */
  private readonly jobs: Job[] = [];
  private timers: number[] = [];
  private isSlow = false;
  private isOutdated = false;

  constructor(private readonly program: WebAssembly.Module) {
    box("stop").onclick = () => this.abandon(say("stopped"));
  }

  readonly ask: Ask = async (kind, request, work) => {
    const text = await new Promise<string>((resolve, reject) => {
      if (this.jobs.push({ request: JSON.stringify({ locale, work, [kind]: request }), resolve, reject }) === 1) this.sendFirst();
    });
    const reply: Replies & { error?: string } = JSON.parse(text);
    if (reply.error) throw new Problem(reply.error);
    return reply[kind];
  };

  /** Says that the request under way is about an older text than the user now has, so it is dropped if it is slow. */
  outdate(): void {
    this.isOutdated = this.jobs.length > 0;
    this.setSlow(this.isSlow);
  }

  private sendFirst(): void {
    const job = this.jobs[0];
    if (!job) return;
    this.worker ??= this.startWorker();
    this.worker.postMessage(job.request satisfies ToWorker);
    this.timers = [
      setTimeout(() => this.setSlow(true), patience),
      setTimeout(() => this.abandon(say("hung", secondsToAnswer)), secondsToAnswer * 1000),
    ];
  }

  private startWorker(): Worker {
    const worker = new Worker(`worker.js?${BUILD}`);
    worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
      if ("crash" in data) this.abandon(say(data.crash));
      else this.finish((job) => job.resolve(data.reply));
    };
    worker.onerror = () => this.abandon(say("crashed"));
    worker.postMessage(this.program satisfies ToWorker);
    return worker;
  }

  private abandon(reason: string): void {
    if (this.worker) {
      this.worker.onmessage = this.worker.onerror = null;
      this.worker.terminate();
    }
    this.worker = null;
    this.finish((job) => job.reject(new Problem(reason)));
  }

  private finish(settle: (job: Job) => void): void {
    for (const timer of this.timers) clearTimeout(timer);
    this.isOutdated = false;
    this.setSlow(false);
    const job = this.jobs.shift();
    if (job) settle(job);
    this.sendFirst();
  }

  private setSlow(isSlow: boolean): void {
    this.isSlow = isSlow;
    box("working").hidden = !isSlow;
    if (isSlow && this.isOutdated) this.abandon(say("stopped"));
  }
}

/**
 * Returns a function that starts a task, or has it done once more if it is under way. The task is told how to see
 * whether that has been asked for, since its result is then stale.
 */
export function latestOnly(task: (isStale: () => boolean) => Promise<void>): () => Promise<void> {
  let isUnderWay = false;
  let isWanted = false;
  return async () => {
    isWanted = true;
    if (isUnderWay) return;
    isUnderWay = true;
    try {
      while (isWanted) {
        isWanted = false;
        await task(() => isWanted);
      }
    } finally {
      isUnderWay = false;
    }
  };
}
