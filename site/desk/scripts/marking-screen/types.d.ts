// What the marking screen shows, and what it asks of the page around it.
import type { PileData } from "../../engine/calls.d.ts";

export type { PileData };
export type Page = PileData["pages"][number];
export type SheetPart = PileData["sheets"][string]["parts"][number];

/** The sentences and numbers of the page's language. */
export interface Words {
  say(key: string, values?: Record<string, string | number>): string;
  lang: string;
}

/** One student's work on one sheet. */
export interface Paper {
  name: string;
  sheet: string;
}

export interface AnswerId {
  paper: Paper;
  label: string;
}

/** What the teacher makes of an answer. Every key and button of the screen gives one of these. */
export type Decision =
  | { kind: "right" | "wrong" | "blank" }
  | { kind: "written"; text: string }
  | { kind: "share"; share: number } // of the points, from 0 to 1
  | { kind: "automatic" }; // takes back the points that were given by hand

/** What `grade` gives an answer. */
export interface Verdict {
  status: string;
  reasons: string[];
  score: number;
  /** The sentences that the student's slip will have, where they are known. */
  message?: string;
}

/** Stands in for a verdict that the page does not know. `why` is a sentence's key. */
export interface NoVerdict {
  why: string;
}

/** All that the card of one answer shows. */
export interface Answer extends AnswerId {
  /** The text that came in a file. The teacher cannot change it. */
  sent?: string;
  /** What the teacher has copied from the paper. Undefined if there is no paper to copy from. */
  written?: string;
  /** The address of the cut-out with the student's writing. */
  writing?: string;
  /** The student's pages, with that of the cut-out first. */
  pictures: Picture[];
  questionHtml: string;
  /** Empty while this student's key is not known. The prompt is then shown in its place. */
  keyHtml: string;
  promptHtml: string;
  /** For a number that is typed alone. */
  unit: string;
  isTable: boolean;
  points: number;
  verdict?: Verdict | NoVerdict;
  hasPointsByHand: boolean;
  /** Whether it still waits for the teacher. */
  isOpen: boolean;
  /** What Enter decides while it is open. With no key to go by, there is no offer. */
  offer?: "right" | "blank";
  /** The names of all who gave this very answer, where one decision settles it for them all. */
  alike?: string[];
}

/** What grading gives a whole paper. */
export interface PaperTotal {
  score: number;
  outOf: number;
  grade: string;
}

export interface Picture {
  address: string;
  name: string;
}

/** Answers that are shown together, such as the whole class's to one question. */
export interface Group {
  name: string;
  answers: AnswerId[];
}

/** Where the screen gets its answers, and where it leaves the teacher's decisions. */
export interface AnswerSource {
  groupedBy: "question" | "student";
  groups: Group[];
  isOpen(id: AnswerId): boolean;
  describe(id: AnswerId): Answer;
  /** Return a paper's total once it is all marked. A page that cannot know totals has no such call. */
  totalOf?(paper: Paper): PaperTotal | undefined;
  /** Tell whether a paper's student is excused from the whole quiz, where the page can know it. */
  isExcused?(paper: Paper): boolean;
  /** Return the words that tell a paper from a namesake's and from the student's other papers. */
  detailsOf?(paper: Paper): string[];
  /** Keep the decisions, as one step to undo. */
  decide(decisions: Decided[]): void;
  canUndo(): boolean;
  /** Take back the last step, and return the first answer that this changed. */
  undo(): AnswerId | undefined;
}

export interface Decided {
  id: AnswerId;
  decision: Decision;
}

/** True is "as the key", false is wrong, and a text is what the student wrote. */
export type PaperMark = boolean | string;

export interface MarkedPaper extends Paper {
  marks: Record<string, PaperMark>;
  /** The share of the points that the teacher gave by hand, by label. */
  shares?: Record<string, number>;
}

/** The teacher's work on a pile. Pages and desks have stored it, so its fields must stay. */
export interface PileState {
  papers: MarkedPaper[];
  /** Whose each page is that the teacher placed by hand, by the page's id. */
  owners: Record<string, Paper | "skipped">;
}

/** The file that `grade` reads: see answers/teacher_marks.py. */
export interface MarksFile extends PileState {
  format: number;
  assignment: string;
  seal: string;
  papers: (MarkedPaper & { writing: Record<string, string | undefined> })[];
}

export interface CutOut {
  picture: string;
  /** The share of the box's pixels that are dark. */
  ink: number;
}

/** What a pile needs of the page around it. */
export interface PileHost {
  /** By the page's id, and then by label. */
  cutOuts: Record<string, Record<string, CutOut> | undefined>;
  pictureOf(page: Page): string;
  /** Store the work. It is called after every change. */
  save(state: PileState): void;
  /** Drop any points that these answers were given elsewhere. Returns how to bring them back. */
  dropScores?(answers: AnswerId[]): () => void;
}

/** What marking makes of an answer on paper. */
export interface Outcome {
  verdict?: Verdict | NoVerdict;
  /** The key that follows from this student's own readings. */
  ownKeyHtml?: string;
  /** The answer from a file that counts, as long as the paper's has no mark. */
  sent?: string;
}

export type Judge = ((id: AnswerId) => Outcome) &
  Pick<AnswerSource, "totalOf" | "isExcused"> & {
    /** Tell whether an answer that was typed in or sent counts for this part. */
    isAnsweredInFile?(id: AnswerId): boolean;
  };
