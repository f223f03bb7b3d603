import katex from "katex";
import type {KatexOptions} from "katex";
import type MarkdownIt from "markdown-it";

// $$display$$ or $inline$, by Pandoc's rules; "${" always belongs to Framework.
const MATH = /\$\$(?!\{)([^]+?)\$\$|\$(?![\s{$])((?:\\.|[^\\$])+?)(?<!\s)\$(?![\d{])/y;

const OPTIONS: KatexOptions = {
  macros: {"\\sym": "\\htmlData{key=#1}{#2}"},
  trust: ({command}) => command === "\\htmlData",
  strict: (code) => (code === "htmlExtension" ? "ignore" : "warn")
};

/** Typesets formulas at build time. `\sym{key}{x}` ties a symbol to an object in a figure. */
export function math(md: MarkdownIt): void {
  md.inline.ruler.after("escape", "math", (state, silent) => {
    MATH.lastIndex = state.pos;
    const match = MATH.exec(state.src);
    if (!match || MATH.lastIndex > state.posMax) return false;
    state.pos = MATH.lastIndex;
    if (silent) return true;
    const html = katex.renderToString(match[1] ?? match[2], {...OPTIONS, displayMode: match[1] !== undefined});
    // A wide formula scrolls, so the keyboard must be able to reach it.
    state.push("html_inline", "", 0).content = html.replace('class="katex-display"', '$& tabindex="0"');
    return true;
  });
}
