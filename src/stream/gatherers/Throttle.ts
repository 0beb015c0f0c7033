import { hasMethod } from "../../internal/values/kinds.js";

/** Runs tasks in order, with no more than `room` of their promises unsettled at a time. */
export class Throttle {
  private readonly waiting: ((() => void) | undefined)[] = [];
  private started = 0;

  constructor(private room: number) {}

  /**
   * Runs `task` and returns its result if there is room. Otherwise it queues `task`, and returns a promise of
   * its result.
   */
  run(task: () => unknown): unknown {
    if (this.room > 0) return this.start(task);
    return new Promise((resolve, reject) => {
      this.waiting.push(() => {
        try {
          resolve(this.start(task));
        } catch (error) {
          reject(error); // eslint-disable-line @typescript-eslint/prefer-promise-reject-errors -- it is the user's
        }
      });
    });
  }

  private start(task: () => unknown): unknown {
    const result = task();
    if (!hasMethod(result, "then")) return result;
    this.room--;
    return Promise.resolve(result).finally(() => this.free());
  }

  private free(): void {
    this.room++;
    while (this.room > 0 && this.started < this.waiting.length) {
      const next = this.waiting[this.started]!;
      this.waiting[this.started++] = undefined; // `shift` would take quadratic time
      next();
    }
  }
}
