import { TartibError } from '../common/error.js';

/** Holds back an error in one sentence while the inputs are read to their end, where its cause may show. */
export class FirstFault {
  #fault?: TartibError;

  /** Does nothing after a fault. */
  attempt(step: () => void): void {
    try {
      if (!this.#fault) step();
    } catch (error) {
      if (!(error instanceof TartibError)) throw error;
      this.#fault = error;
    }
  }

  raise(): void {
    if (this.#fault) throw this.#fault;
  }
}
