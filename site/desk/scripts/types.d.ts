// What the desk stores. The shapes of the engine's answers are in sigsheet/desk.

export type Texts = string | Record<string, string>;
export type Files = Record<string, Uint8Array | string>;

export interface Question {
  exercise?: string;
  topic?: string | string[];
  level?: string | string[];
  count?: string;
  points?: string;
}

/** As in a sheet's YAML file, where every scalar is text. */
export interface Sheet {
  title: Texts;
  lang: string;
  questions: Question[];
  rules?: string | Record<string, string>;
  [field: string]: unknown;
}

export interface Draft {
  ready: string;
  sheet: Sheet;
  seed: number;
  classId: string;
  groups: number;
  sharesGroups: boolean;
  spares: number;
}

export interface SchoolClass {
  id: string;
  name: string;
  file: string;
  data: Uint8Array | string;
  names: string[];
}

export interface Exercise {
  id: string;
  text: string;
  // deno-lint-ignore no-explicit-any
  data: any;
  isTextStale: boolean;
  edits?: number;
}

export interface Marking {
  tolerance?: string;
  scale?: string;
  keep?: string;
  dates?: string;
  questions?: Record<string, Record<string, string>>;
  columns?: Record<string, Record<string, string>>;
  names?: Record<string, { name: string; sheet: string }>;
  scores?: { student: string; sheet: string; question: string; score: string; check: string }[];
}

export interface Assignment {
  id: string;
  title: string;
  lang: string;
  labels: string[];
  students: { name: string; sheet: string }[];
  sheets: { code: string; group: string }[];
  classId: string;
  made: string;
  notes: string[];
  marking: Marking;
  version: number;
  savedVersion: number;
  draft?: Draft;
  /** It has had no marks but those in its record. */
  keepsMarks?: boolean;
}

export interface Mark {
  label: string;
  typed: string;
  check: string;
  ownKey: string;
  status: string;
  score: number;
  points: number;
  message: string;
  isUnseen: boolean;
}

export interface Result {
  name: string;
  sheet: string;
  score: number;
  outOf: number;
  percent: number;
  grade: string;
  marks: Mark[];
}

export interface MovedMark {
  result: Pick<Result, "name" | "sheet">;
  mark: Mark;
  old: string;
  new: string;
  scoreToKeep: number | null;
}

export interface Marks {
  results: Result[];
  tables: { file: string; headings: string[]; first_row: string[]; roles: string[] }[];
  unknown: { who: string; hint: string; why: string }[];
  troubles: string[];
  notes: string[];
  report: string;
  moved: MovedMark[];
  movedSummary: string[];
}
