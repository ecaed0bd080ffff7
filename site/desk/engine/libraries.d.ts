// What we use of Pyodide, Typst's web compiler and PDF.js. Their files arrive only when the desk
// is built, so deno.json points the imports of the first two here.
import type { Bytes } from "./messages.d.ts";

export interface PyodideFiles {
  chdir(folder: string): void;
  mkdirTree(folder: string): void;
  readdir(folder: string): string[];
  stat(path: string): { mode: number };
  isDir(mode: number): boolean;
  readFile(path: string): Bytes;
  writeFile(path: string, content: Bytes | string): void;
}

/** The two functions of Python that the worker calls. */
interface PythonModules {
  "sigsheet.desk.calls": {
    answer(name: string, values: string, lang: string, platform: unknown): string;
  };
  "sigsheet.desk.browser": {
    browser_platform(
      typesetter: object | undefined,
      progress: (stage: string, done: number, total: number) => void,
    ): unknown;
  };
}

export interface Pyodide {
  FS: PyodideFiles;
  runPython(code: string): unknown;
  pyimport<Name extends keyof PythonModules>(name: Name): PythonModules[Name];
  unpackArchive(archive: Bytes | undefined, format: "zip", options: { extractDir: unknown }): void;
}

export function loadPyodide(options: { indexURL: string }): Promise<Pyodide>;

/** A Typst document with its inputs. */
export interface TypstWorld {
  compile(kind: number, diagnostics: number): { hasError: boolean; diagnostics: unknown };
  get_artifact(format: number, diagnostics: number): { result: Bytes };
  query(kind: number, label: string, field: string): string;
  free(): void;
}

export interface TypstCompiler {
  add_source(file: string, source: string): boolean;
  snapshot(root: string, file: string, inputs: [string, string][]): TypstWorld;
}

export class TypstCompilerBuilder {
  set_dummy_access_model(): void;
  add_raw_font(font: Bytes): Promise<void>;
  build(): Promise<TypstCompiler>;
}

export function get_font_info(font: Bytes): { info: { coverage: number[] }[] };

export default function initTypst(options: { module_or_path: Bytes | undefined }): Promise<unknown>;

type PdfViewport = { width: number; height: number };

interface PdfPage {
  getViewport(options: { scale: number }): PdfViewport;
  render(options: { canvas: HTMLCanvasElement; viewport: PdfViewport; intent: "print" }): {
    promise: Promise<void>;
  };
  cleanup(): void;
}

export interface PdfLibrary {
  GlobalWorkerOptions: { workerSrc: string };
  getDocument(options: { data: Uint8Array; wasmUrl: string; isEvalSupported: boolean }): {
    promise: Promise<{ numPages: number; getPage(number: number): Promise<PdfPage> }>;
    destroy(): Promise<void>;
  };
}
