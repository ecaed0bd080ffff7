// What the desk stores of classes, and of the sheet that is being put together. See types.d.ts.
import type { Bytes } from "../engine/messages.d.ts";
import type { Texts } from "./types.d.ts";

export interface MakingRecords {
  class: SchoolClass;
  student: StudentRecord;
  draft: Draft;
}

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
  /** It may be empty. `className` gives words to show. */
  name: string;
  /** The released desk kept a class as a list's file and its names. See old-classes.js. */
  file?: string;
  data?: Bytes | string;
  names?: string[];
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
