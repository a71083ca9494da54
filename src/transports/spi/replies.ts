import { within } from '../../timers.js';

/** For a device that answers: one question at a time, each with a time limit. */
export class Replies<Reply> {
  #waiter: { offer(reply: Reply): void; reject(error: Error): void } | undefined;
  #failure: Error | undefined;

  /** Calls `send`, and gives the first reply that `isAnswer` accepts. */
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
    // The answer may come before `send` resolves, and a failure must not wait for either.
    const [reply] = await within(limit.milliseconds, Promise.all([answer, send()]), limit.message);
    return reply;
  }

  receive(reply: Reply): void {
    this.#waiter?.offer(reply);
  }

  /** Fails the open question and all later ones. */
  fail(error: Error): void {
    this.#failure ??= error;
    this.#waiter?.reject(error);
  }
}
