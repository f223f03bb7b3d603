import type {State} from "./bench.js";
import {fromAtlas, fromFigure} from "./examples.js";
import {writeWork} from "./format.js";
import {readLink} from "./link.js";
import {complain} from "./parts.js";
import type {Parts} from "./parts.js";
import {Canceled, Runner} from "./runner.js";
import {newSlot} from "./shelf.js";
import {chosenOnly} from "./work.js";
import type {Work} from "./work.js";

const UNTOUCHED = "Your work is as it was.";

/** Brings other work to the bench. That is one step of undo, and a failure changes nothing. */
export class Opener {
  private readonly reader: Runner<"read">;
  private latest = 0;

  constructor(private readonly parts: Parts) {
    this.reader = new Runner("read", parts.bar);
  }

  /** At the page's start: the work that was kept, and then the link over it. */
  async resume(show: () => void): Promise<void> {
    const {bench, keeper, banner} = this.parts;
    const kept = await keeper.recall().catch((error: unknown) => {
      complain(banner, error, "Your last work could not be reopened.");
    });
    const isFirst = !bench.canUndo;
    if (kept && isFirst) keeper.adopt((bench.now = bench.opened(kept.work, kept.slot)));
    const isLink = !kept?.isAddressed && location.hash.includes("=");
    if (isLink && isFirst) await this.link();
    else if (kept) void keeper.address(bench.now);
    else if (fromFigure()) banner.say("The polygon that you last edited is in the menu above, as “My last polygon”.");
    show();
  }

  async link(): Promise<void> {
    const {bench, banner} = this.parts;
    const fragment = location.hash.slice(1);
    if (!fragment.includes("=")) return;
    const before = bench.now;
    const hasOwn = before.work !== before.slot.original;
    try {
      await this.open(async () => {
        const link = await readLink(fragment);
        if (!link) return bench.now;
        const work = "work" in link ? link.work : await fromAtlas(link.atlas, link.radius);
        return writeWork(work) === writeWork(chosenOnly(bench.now.work)) ? bench.now : this.example(work);
      });
      if (hasOwn && bench.now !== before)
        banner.say(`Opened the link. Undo brings back “${before.work.name}”, and so does the menu.`, true);
    } catch (error) {
      const what = (error as Error).name === "InputError" ? "This link is damaged." : "";
      complain(banner, error, what, hasOwn ? UNTOUCHED : "Here is an example instead.");
    }
  }

  /** Rejects if the files cannot be read. */
  async read(files: readonly File[]): Promise<void> {
    const {bench, banner} = this.parts;
    let isPartial = false;
    await this.open(async () => {
      const {work, isSaved} = await this.reader.run(files, `Reading ${files[0].name}`);
      isPartial = !isSaved && work.chosen.length < work.features.filter(({open}) => !open).length;
      return isSaved ? bench.opened(work) : bench.imported(work);
    });
    if (isPartial) banner.say("The file is large, so only its first feature is chosen. Choose others under Outline.");
  }

  files(files: readonly File[]): void {
    if (files.length === 0) return;
    this.read(files).catch((error: unknown) =>
      complain(this.parts.banner, error, `Could not open “${files[0].name}”.`, UNTOUCHED)
    );
  }

  example(work: Work): State {
    return this.parts.bench.opened(work, newSlot(work));
  }

  /** Of several that are under way, only the last to begin counts. */
  async open(load: () => State | Promise<State>): Promise<void> {
    const ticket = ++this.latest;
    this.reader.cancel();
    const {bench, bar} = this.parts;
    let cancel = (): void => {};
    const canceled = new Promise<never>((_, reject) => (cancel = () => reject(new Canceled())));
    const activity = {label: "Opening", cancel};
    bar.add(activity);
    try {
      const state = await Promise.race([load(), canceled]);
      if (ticket !== this.latest) throw new Canceled();
      bench.commit(state);
    } finally {
      bar.remove(activity);
    }
  }
}
