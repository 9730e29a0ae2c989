/** What a user should know about a run, with one message for each topic. */
export class Warnings {
  /** The messages, oldest first. */
  readonly messages: string[] = [];
  private readonly topics = new Set<string>();

  /** Adds a message, unless its topic has one. A function is only called then. */
  add(topic: string, message: string | (() => string)): void {
    if (this.topics.has(topic)) return;
    this.topics.add(topic);
    this.messages.push(typeof message === "string" ? message : message());
  }
}
