/** The Export menu. The server draws the file from the same scene as the page. */

/** @import {Page} from "./types.js" */

import { button, find, make } from "./dom.js";
import { theme } from "./theme.js";

/** @param {Page} page */
export function connectExports({ setup: { root }, player, shownRun, complain }) {
  const menu = find("#export");

  /** @type {(format: string, panel: string) => Promise<void>} */
  const save = async (format, panel) => {
    const [run, step] = [shownRun(), player.step];
    menu.hidePopover();
    const body = JSON.stringify({ ...run, step, panel, format, theme: theme() });
    const response = await fetch(`${root}/page/export`, { method: "POST", body }).catch(() => null);
    if (!response?.ok) {
      complain(
        response
          ? (await response.json()).error
          : "Saving needs the server, which can't be reached.",
      );
      return;
    }
    const download = `${[run.algorithm, panel, `step-${step}`].filter(Boolean).join("-")}.${format}`;
    const href = URL.createObjectURL(await response.blob());
    make("a", { href, download }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  };

  menu.addEventListener("beforetoggle", () => {
    const panels = [
      { name: "", title: "The whole step", graph: false },
      ...(player.frame?.exportable ?? []),
      { name: "table", title: "Worked table", graph: false },
      { name: "pseudocode", title: "Pseudocode", graph: false },
    ];
    const rows = panels.map(({ name, title, graph }) => {
      const buttons = (graph ? ["DOT", "SVG"] : ["SVG"]).map((format) =>
        button(format, () => save(format.toLowerCase(), name), `${title} as ${format}`),
      );
      return make("li", {}, make("span", {}, title), ...buttons);
    });
    find("#exportable").replaceChildren(...rows);
  });
}
