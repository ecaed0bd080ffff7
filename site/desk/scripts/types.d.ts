// What the desk stores. A released desk has written these records, so a field is never renamed,
// and a new one is optional. What Python sends is in ../engine/calls.d.ts.
import type { AssignmentSummary, ListedStudent } from "../engine/calls.d.ts";
import type { Bytes } from "../engine/messages.d.ts";

/** Each kind of record in storage. */
export interface Records {
  assignment: Assignment;
  class: SchoolClass;
  draft: Draft;
  exercise: Exercise;
  language: { lang: string };
}

/** One text, or a text for each language. */
export type Texts = string | Record<string, string>;

export type Question = {
  exercise?: string;
  topic?: string | string[];
  level?: string | string[];
  count?: string;
  points?: string;
};

/** As in a sheet's YAML file, where every scalar is text. Its other fields are kept as they are. */
export type Sheet = {
  title: Texts;
  lang: string;
  questions: Question[];
  rules?: string | Record<string, string>;
  instructions?: Texts;
  paper?: string;
  layout?: string;
  sides?: string;
  scale?: string;
  date?: string;
  corner_codes?: string;
};

/** The sheet that is being put together, and whom it is for. */
export type Draft = {
  /** The name of the ready sheet that it started from. */
  ready: string;
  sheet: Sheet;
  seed: number;
  /** It is empty where the sheets go to groups with no names. */
  classId: string;
  groups: number;
  sharesGroups: boolean;
  spares: number;
};

export type SchoolClass = {
  id: string;
  name: string;
  /** The name and the content of the class list. */
  file: string;
  data: Bytes | string;
  names: string[];
};

/** The fields of a quantity or a question that the form shows in a text box or a list. */
export type ItemTexts = {
  from?: string;
  to?: string;
  value?: string;
  unit?: Texts;
  uncertainty?: string;
  resolution?: string;
  readings?: string;
  formula?: string;
  prompt?: Texts;
  name?: string;
  figures?: string;
  want?: string;
  record?: string;
  mean?: string;
  divide_by?: string;
};

/** A quantity or a question of an exercise. Its other fields are kept as they are. */
export type Item = ItemTexts & {
  measured?: { from?: string; to?: string };
  agree?: string[];
  exact?: string;
  difference?: string;
  guessable?: string;
};

/** As in an exercise's YAML file, where a quantity may be just its value, and a question its formula. */
export type ExerciseData = {
  id?: string;
  lang?: string;
  title?: Texts;
  topic?: string;
  level?: string;
  text?: Texts;
  where?: string | string[];
  picture?: { file?: string; shows?: Texts };
  given?: Record<string, Item | string>;
  find?: Item | string;
  parts?: (Item | string)[];
  words?: unknown;
  cases?: unknown;
};

/** One of the teacher's own exercises, as text and as the form's data. */
export type Exercise = {
  id: string;
  text: string;
  /** It is null while the text cannot be shown in the form. */
  data: ExerciseData | null;
  /** The form has been edited since the text was written. */
  isTextStale: boolean;
  /** How often it has been edited, so that a view can tell when to try it again. */
  edits?: number | null;
};

export type Scoring = { tolerance?: string; points?: string };

/** A score that the teacher gave to one answer. `check` tells whether the answer is still that. */
export type GivenScore = {
  student: string;
  sheet: string;
  question: string;
  score: string;
  check: string;
};

/** As in marking.yml. */
export type Marking = Scoring & {
  scale?: string;
  keep?: string;
  dates?: string;
  questions?: Record<string, Scoring>;
  columns?: Record<string, Record<string, string>>;
  names?: Record<string, ListedStudent>;
  scores?: GivenScore[];
};

export type Assignment = AssignmentSummary & {
  classId: string;
  /** When it was made or opened, in ISO form. */
  made: string;
  notes: string[];
  marking: Marking;
  /** It counts the changes, and `savedVersion` is the count when it was last saved to a file. */
  version: number;
  savedVersion: number;
  draft?: Draft;
  /** It has had no marks but those in its record. */
  keepsMarks?: boolean;
};
