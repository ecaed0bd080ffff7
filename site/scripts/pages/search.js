// Search, in the index that web/site/search.py writes. It needs no server.
import { folded } from "../language/letters.js";
import { element, loadScript, say } from "./page.js";
import { addressOf } from "./pools.js";
import { loading } from "./problem.js";

const MOST_FOUND = 20;
const EXCERPT = 170; // characters
const STEM = 5; // letters that must match, so that "rounded" finds "rounding"

const wordsOf = (text) => folded(text).match(/[\p{L}\p{N}]+/gu) ?? [];

function stemsOf(query) {
  const stemOf = (word) => word.slice(0, Math.max(STEM, word.length - 3));
  return wordsOf(query).map((word) => stemOf(word.length > 3 ? word.replace(/s$/, "") : word));
}

const timesIn = (text, stem) => wordsOf(text).filter((word) => word.startsWith(stem)).length;

/** Entries with more of the words come first, and then those with them in their title. */
function found(stems) {
  const scored = sigsheet.index.map((entry) => {
    const scores = stems.map((stem) =>
      5 * Math.min(timesIn(entry.title, stem), 1) + Math.min(timesIn(entry.text, stem), 4)
    );
    const sum = scores.reduce((total, each) => total + each, 0);
    const isNamed = wordsOf(entry.title).every((word) =>
      stems.some((stem) => word.startsWith(stem))
    );
    return { entry, words: scores.filter(Boolean).length, sum: isNamed ? sum + 10 : sum };
  });
  const most = Math.max(...scored.map((each) => each.words), Math.ceil(stems.length / 2), 1);
  return scored.filter((each) => each.words === most).sort((a, b) => b.sum - a.sum)
    .slice(0, MOST_FOUND).map((each) => each.entry);
}

function excerpt(text, stems) {
  const sentences = text.split(/(?<=[.?]) /);
  const at = sentences.findIndex((each) => stems.some((stem) => timesIn(each, stem)));
  const rest = sentences.slice(Math.max(at, 0)).join(" ");
  return rest.length > EXCERPT ? `${rest.slice(0, EXCERPT).replace(/\S*$/, "")}…` : rest;
}

export function search(root) {
  const [list, told] = [element("ul", { class: "ss-found" }), element("p", { role: "status" })];
  const input = element("input", { id: "query", type: "text", enterkeyhint: "search", oninput });

  function oninput() {
    const stems = stemsOf(input.value);
    const entries = found(stems);
    history.replaceState(null, "", `#${encodeURIComponent(input.value)}`);
    told.textContent = stems.length ? say("site.found", { count: entries.length }) : "";
    list.replaceChildren(...entries.map(({ title, path, kind, text }) =>
      element(
        "li",
        {},
        element("a", { href: addressOf(path) }, title),
        element("div", { class: "ss-note" }, `${kind}. ${excerpt(text, stems)}`),
      )
    ));
  }

  loading(root, async () => {
    await loadScript(addressOf("data/search.js"));
    const label = element("label", { for: "query" }, say("site.search-for"));
    root.replaceChildren(element("div", { class: "ss-entry" }, label, input), told, list);
    input.value = new URLSearchParams(`q=${location.hash.slice(1)}`).get("q");
    input.focus();
    oninput();
  });
}
