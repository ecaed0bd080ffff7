// What the desk stores of classes, and of the sheet that is being put together. See types.d.ts.
import type { Bytes } from "../engine/messages.d.ts";
import type { Texts } from "./types.d.ts";

export interface MakingRecords {
  class: SchoolClass;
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
  name: string;
  /** The name and the content of the class list. */
  file: string;
  data: Bytes | string;
  names: string[];
};
