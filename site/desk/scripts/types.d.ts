// What the desk stores. A released desk has written these records, so a field is never renamed,
// and a new one is optional. What Python sends is in ../engine/calls.d.ts.
import type { AssignmentSummary } from "../engine/calls.d.ts";
import type { Draft, MakingRecords } from "./making-types.d.ts";
import type { Marking } from "./marking-types.d.ts";
import type { Entry } from "./store/types.d.ts";

export type * from "./making-types.d.ts";
export type * from "./marking-types.d.ts";

/** Each kind of record in storage. */
export interface Records extends MakingRecords {
  assignment: Assignment;
  exercise: Exercise;
  language: { lang: string };
  saving: Saving;
  /** When a file last brought records. They keep their own times, so this marks the change. */
  merging: { time: number };
}

/** The last saving of everything. */
export type Saving = {
  time: number;
  /** The time of the latest change that the file has. */
  upTo: number;
  /** The file that is kept up to date, and the time that it had after our last writing. */
  handle?: FileSystemFileHandle;
  lastModified?: number;
};

/** How far a quiz had got at one version. Each number is a place on its list of students. */
export type Standing = {
  version: number;
  hasAnswers: boolean;
  marked: number[];
  waiting: number[];
  /** A student is here once for each doubtful answer. */
  doubtful: number[];
};

/** What a file did to a quiz that was here, or to the desk's own records. */
export type Merged = {
  id: string;
  title: string;
  papers: number;
  /** The students whose large print or shorter version the file has otherwise. */
  differing: string[];
  added: number;
  newer: number;
  /** What the file has otherwise, and was not taken. `takeLeft` takes it after all. */
  left: Entry[];
  leftFiles: string[];
  takeLeft: () => Promise<unknown>;
};

/** What came of opening a file. */
export type Outcome = {
  added: Record<"assignment" | "class" | "student" | "exercise" | "settings", number>;
  merged: Merged[];
  /** The titles of quizzes that share an id with one here, but whose sheets differ. */
  keptApart: string[];
  /** The file's quizzes that have been deleted here. */
  deleted: { id: string; title: string; bringBack: () => Promise<unknown> }[];
  /** The file's versions of exercises that are here too. */
  exercises: Exercise[];
};

// TypeScript's own types lack these parts of the File System Access API.
declare global {
  function showSaveFilePicker(options: { suggestedName: string }): Promise<FileSystemFileHandle>;
  interface FileSystemFileHandle {
    queryPermission(options: { mode: "readwrite" }): Promise<PermissionState>;
    requestPermission(options: { mode: "readwrite" }): Promise<PermissionState>;
  }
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
  wasPrinted?: boolean;
  standing?: Standing;
};
