// What the desk stores. A released desk has written these records, so a field is never renamed,
// and a new one is optional. What Python sends is in ../engine/calls.d.ts.
import type { AssignmentSummary } from "../engine/calls.d.ts";
import type { Draft, MakingRecords } from "./making-types.d.ts";
import type { Marking } from "./marking-types.d.ts";

export type * from "./making-types.d.ts";
export type * from "./marking-types.d.ts";

/** Each kind of record in storage. */
export interface Records extends MakingRecords {
  assignment: Assignment;
  exercise: Exercise;
  language: { lang: string };
}

/** One text, or a text for each language. */
export type Texts = string | Record<string, string>;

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

export type Assignment = AssignmentSummary & {
  classId: string;
  /** When it was made or opened, in ISO form. */
  made: string;
  notes: string[];
  marking: Marking;
  /** It rises with every change, and `savedVersion` is what it was when last saved to a file. */
  version: number;
  savedVersion: number;
  draft?: Draft;
  /** It has had no marks but those in its record. */
  keepsMarks?: boolean;
};
