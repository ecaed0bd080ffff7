// What the desk stores of classes, and of the sheet that is being put together. See types.d.ts.
import type { Bytes } from "../engine/messages.d.ts";
import type { LastingMarking, Texts } from "./types.d.ts";

export interface MakingRecords {
  class: SchoolClass;
  student: StudentRecord;
  draft: Draft;
  settings: TeacherSettings & { marking?: LastingMarking };
}

export type Question = {
  exercise?: string;
  topic?: string | string[];
  level?: string | string[];
  count?: string;
  points?: string;
  /** Raising this number draws the question again. */
  draw?: string;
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
  scale?: string | Record<string, string>;
  level?: string;
  room?: string;
  type_size?: string;
  date?: string;
  corner_codes?: string;
};

/** The fields of a sheet that the teacher has set, and that every new sheet gets. */
export type TeacherSettings = Partial<
  Pick<Sheet, "lang" | "paper" | "sides" | "rules" | "scale" | "corner_codes">
>;

/** A class list that has been pasted or dropped, and is not yet saved as classes. */
export type NewList = {
  file: string;
  data: Bytes | string;
  /** The name that the teacher gave it, which counts if it holds one class. */
  name: string;
  /** The teacher wants one class, whatever classes the list names. */
  isOneClass?: boolean;
  /** For each class that the list names, the id of the class to add it to, or "" for a new one. */
  targets?: Record<string, string>;
};

/** The sheet that is being put together, and whom it is for. */
export type Draft = {
  /** The name of the ready sheet that it started from. */
  ready: string;
  sheet: Sheet;
  /** It draws the numbers. */
  seed: number;
  /** It picks the exercises of the questions that name only a topic. */
  pickSeed?: number;
  /** The sheet's content when it was started or last made, by which edits are noticed. */
  unedited?: string;
  /** The released desk had one class, which was empty for groups with no names. */
  classId: string;
  hasNames?: boolean;
  classIds?: string[];
  newList?: NewList | null;
  groups: number;
  sharesGroups: boolean;
  spares: number;
};

export type SchoolClass = {
  id: string;
  /** It may be empty. `className` gives words to show. */
  name: string;
  /** The released desk kept a class as a list's file and its names. See old-classes.js. */
  file?: string;
  data?: Bytes | string;
  names?: string[];
  /** Those names, once each has a record and until the file has been read again. */
  migratedNames?: string[];
};

/** A student, who is stored under their `uid`. */
export type StudentRecord = {
  /** The desk's own id, which outlives a spelling, a list and a quiz. */
  uid: string;
  classId: string;
  name: string;
  /** The school's id. */
  id?: string;
  email?: string;
  /** A class is listed and printed in the order of this number. */
  order: number;
  /** The class and name by which quizzes that have no uids know the student. */
  formerly?: { classId: string; name: string };
  /** The class that an old list gave, where that list was kept as one class. */
  listedClass?: string;
};
