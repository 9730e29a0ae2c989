/** What a user should know about a run, with one message for each topic. */
export class Warnings {
  /** The messages, oldest first. */
  readonly messages: string[] = [];
  private topics = new Set<string>();

  /** Adds a message, unless its topic has one. A function is only called then. */
  add(topic: string, message: string | (() => string)): void {
    if (this.topics.has(topic)) return;
    this.topics.add(topic);
    this.messages.push(typeof message === "string" ? message : message());
  }

  /** The topics and their messages, as bytes for a `State`. */
  save(): Uint8Array {
    return new TextEncoder().encode(JSON.stringify([[...this.topics], this.messages]));
  }

  /** Goes back to the messages that were saved. */
  restore(bytes: Uint8Array): void {
    const [topics, messages] = JSON.parse(new TextDecoder().decode(bytes)) as string[][];
    this.topics = new Set(topics);
    this.messages.splice(0, Infinity, ...messages);
  }
}
