import { within } from '../timers.js';

/** Matches a device's replies to requests. One request is open at a time, and has a time limit. */
export class Replies<Reply> {
  #waiter: { offer(reply: Reply): void; reject(error: Error): void } | undefined;
  #failure: Error | undefined;

  /** Calls `send`, and resolves with the first reply that `isAnswer` accepts. */
  async ask(
    send: () => Promise<void>,
    isAnswer: (reply: Reply) => boolean,
    limit: { readonly milliseconds: number; readonly message: string },
  ): Promise<Reply> {
    if (this.#failure) throw this.#failure;
    const answer = new Promise<Reply>((resolve, reject) => {
      this.#waiter = {
        offer(reply) {
          if (isAnswer(reply)) resolve(reply);
        },
        reject,
      };
    });
    // The answer may come before `send` resolves. If either fails, this rejects at once.
    const [reply] = await within(limit.milliseconds, Promise.all([answer, send()]), limit.message);
    return reply;
  }

  receive(reply: Reply): void {
    this.#waiter?.offer(reply);
  }

  /** Rejects the open request and all later ones. */
  fail(error: Error): void {
    this.#failure ??= error;
    this.#waiter?.reject(error);
  }
}
