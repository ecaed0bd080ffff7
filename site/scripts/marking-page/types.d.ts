// What web/marking_page.py writes into the page that `sigsheet scan` makes.
import type { PileData, PileHost } from "../../desk/scripts/marking-screen/types.d.ts";

/** A part as the browser's marker takes it, with its right answer as a student would type it. */
export interface KeyedPart {
  key: object;
  weights: object;
  answer: string;
}

/** Whom a decision names. No name stands for anyone not on the roster, and no sheet for any. */
export interface Whose {
  name: string;
  sheet: string;
}

export interface PageData {
  title: string;
  /** The folder of the pages' pictures and cut-outs. */
  pictures: string;
  pile: PileData;
  /** By sheet and then by label. A part that only Python can mark has none. */
  keys: Record<string, Record<string, KeyedPart | undefined>>;
  /** The answers to which marking.yml may give points. An empty sheet stands for every sheet. */
  scoredByHand: { sheet: string; label: string }[];
  /** The parts that are dropped or given to all, by label. */
  rulings: Record<string, "dropped" | "given" | undefined>;
  excused: (Whose & { labels: string[]; isWholeQuiz: boolean })[];
  /** The papers that may be renamed, moved or deleted. */
  changedPapers: Whose[];
  /** The texts that `grade` marks in the place of an answer that is just wrong, or not seen. */
  wrongSign: string;
  unseenSign: string;
  /** The patterns by which `grade` tells how a student writes decimals. */
  decimalComma: string;
  decimalPoint: string;
}

export interface PageGlobals {
  sigsheet: { marking: PageData; crops: PileHost["cutOuts"] };
}
