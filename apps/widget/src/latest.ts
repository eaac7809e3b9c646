/**
 * Works on one request at a time and skips those that were replaced while they waited, so that a stream of them,
 * from a pointer or a slider, never builds a queue.
 */
export class Latest<Request> {
  #waiting?: Request;
  #running = false;
  readonly #work: (request: Request) => Promise<void>;

  /** `work` must not throw. */
  constructor(work: (request: Request) => Promise<void>) {
    this.#work = work;
  }

  /** True while the request being worked on has a successor. */
  get superseded(): boolean {
    return this.#waiting !== undefined;
  }

  submit(request: Request): void {
    this.#waiting = request;
    if (!this.#running) void this.#run();
  }

  async #run(): Promise<void> {
    this.#running = true;
    // Requests made in one turn count as one.
    await Promise.resolve();
    while (this.#waiting !== undefined) {
      const request = this.#waiting;
      this.#waiting = undefined;
      await this.#work(request);
    }
    this.#running = false;
  }
}
