// The rules by which the desk takes work apart and merges it. test_entries.py runs this file.
import { deepStrictEqual as same } from "node:assert";
import { deskFile, readDeskFile } from "../../site/desk/scripts/store/desk-file.js";
import {
  differences,
  isLater,
  sortIncoming,
  undated,
  valuesOf,
  withSavedTimes,
} from "../../site/desk/scripts/store/entries.js";
import { takeApart } from "../../site/desk/scripts/store/migration.js";
import {
  COMPOSED,
  joinMarking,
  MARKED,
  splitFile,
  splitMarking,
  TYPED,
  UNMARKED,
} from "../../site/desk/scripts/store/splitting.js";

const entry = (key, value, time) => ({ owner: "quiz", key, value, time });

Deno.test("a marking comes back whole, with its lists in order", () => {
  const marking = JSON.parse(`{
    "scale": {"A": "90", "B": "75"}, "weights": {"unit": "0"}, "a_later_field": {"x": ["y"]},
    "questions": {"2": {"points": "3", "weights": {"digits": "1"}}},
    "columns": {"a.csv": {"#1": "name"}}, "names": {"__proto__": {"name": "Bo", "sheet": "B"}},
    "excused": [{"student": "Zed"}, {"student": "Ann", "question": "1"}, {"student": "Zed"}]
  }`);
  same(joinMarking(valuesOf(undated("quiz", splitMarking(marking)), "marking")), marking);
});

Deno.test("one typed cell is one decision, and nameless guests stay apart", () => {
  const guest = (text) => ({ name: "", sheet: "A", answers: { 1: text, 2: "" } });
  const before = splitFile(TYPED, [guest("1 m")]);
  const after = splitFile(TYPED, [guest("1 m"), guest("2 m")]);
  same([...differences(before, after).values()], ["2 m"]);
  same(COMPOSED.get(TYPED).join(after, ["1", "2"]), [guest("1 m"), guest("2 m")]);
});

Deno.test("a pile keeps its shares, writing and owners, even beside a stale file", () => {
  const paper = {
    name: "Ann",
    sheet: "A",
    marks: { 1: false, 2: "" },
    shares: { 1: 0 },
    writing: { 1: "data:," },
  };
  const pile = { format: 1, assignment: "q", seal: "s", papers: [paper], owners: { p: "skipped" } };
  const stale = { ...pile, papers: [], owners: { p: { name: "Bo", sheet: "B" } } };
  const files = new Map([
    [`q/${MARKED}`, JSON.stringify(pile)],
    [`q/${UNMARKED}`, JSON.stringify(stale)],
    [`q/${TYPED}`, "[{damaged"],
  ]);
  const work = takeApart(new Map(), files);
  const stored = new Map(work.entries.map((each) => [each.key, each]));
  same(COMPOSED.get(MARKED).join(valuesOf(stored.values(), "pile")), pile);
  same([...work.files.values()], ["[{damaged"]);
});

Deno.test("a file's entry is taken only where it is new or known to be newer", () => {
  for (const [here, incoming, expected] of [
    [undefined, ["a", 0], "added"],
    [["b", 5], ["a", 6], "newer"],
    [["b", 5], [null, 6], "newer"],
    [["b", 0.5], ["a", 6], "newer"],
    [["a", 5], ["a", 6], "unnoticed"],
    [["b", 5], ["a", 4], "left"],
    [[null, 5], ["a", 4], "left"],
    [["b", 0.1], ["a", 0.2], "left"],
  ]) {
    const sorted = sortIncoming([entry("k", ...incoming)], () => here && entry("k", ...here));
    same(
      Object.keys(sorted).filter((name) => sorted[name].length),
      [expected],
    );
  }
});

Deno.test("of two entries made at one time exactly one is the later", () => {
  const one = entry("k", "a", 5);
  const other = entry("k", null, 5);
  same(isLater(one, other), !isLater(other, one));
});

Deno.test("a value that was edited outside the desk does not get its old time", () => {
  const read = [entry("kept", "a", 0), entry("edited", "new", 0)];
  const saved = [entry("kept", "a", 5), entry("edited", "old", 6), entry("removed", null, 7)];
  same(withSavedTimes(read, saved), [saved[0], read[1], saved[2]]);
});

Deno.test("the file with everything gives back every byte", async () => {
  const scan = Uint8Array.from({ length: 200_000 }, (_, index) => index % 251);
  const work = {
    entries: [entry('["class","a"]', { name: 'Żółć\n"$bytes"', data: scan.slice(0, 3) }, 5)],
    files: new Map([
      ["quiz/scans/a.jpg", scan],
      ["quiz/empty.txt", ""],
    ]),
  };
  same(await readDeskFile(await deskFile([work])), work);
});
