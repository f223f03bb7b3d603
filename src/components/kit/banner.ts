import {element, richText} from "./dom.js";

const PASSING_MILLISECONDS = 4000;

/** The line of text that floats over a stage. A prompt hides a message, and a message hides a problem. */
export class Banner {
  readonly node = element("div", {class: "fig-banner", role: "status"});
  private problem = "";
  private message = "";
  private prompting = false;
  private timer?: ReturnType<typeof setTimeout>;

  /** What is wrong with the figure as it stands. */
  setProblem(text: string): void {
    if (text === this.problem) return;
    this.problem = text;
    this.render();
  }

  /** Stays for a moment, or if `lasting`, until the next change. */
  say(text: string, lasting = false): void {
    clearTimeout(this.timer);
    if (text && !lasting) this.timer = setTimeout(() => this.say(""), PASSING_MILLISECONDS);
    if (text === this.message) return;
    this.message = text;
    this.render();
  }

  /** Without a text, ends the prompt. */
  prompt(text = "", ...buttons: HTMLElement[]): void {
    this.prompting = text !== "";
    if (this.prompting) this.node.replaceChildren(element("p", {}, text, ...buttons));
    this.render();
  }

  private render(): void {
    if (this.prompting) return;
    // A message may quote a link, so it gets no markup.
    const line = this.message
      ? element("p", {}, this.message)
      : element("p", {class: "problem"}, ...richText(this.problem));
    this.node.replaceChildren(...(line.textContent ? [line] : []));
  }
}
