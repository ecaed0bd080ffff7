// The messages between pixels.js and pixels-worker.js, and what that worker has around it.
import type { PixelSettings, Placement, SeenCode } from "../engine/calls.d.ts";
import type { Bytes } from "../engine/messages.d.ts";
import type { CutOut } from "./marking-screen/types.d.ts";

/** A page after it has been straightened, if it could be, and cut up. */
export interface CutPage {
  /** By the label of each box. */
  cutOuts: Record<string, CutOut>;
  /** The share of the whole page's pixels that are dark. */
  ink: number;
  jpeg: Bytes;
}

/** The worker keeps the picture of a "codes" request for the "cut" request that follows it. */
export type PixelRequest =
  | { task: "codes"; settings: PixelSettings; image: ImageBitmap }
  | { task: "cut"; settings: PixelSettings; placement: Placement };

export interface PixelResults {
  codes: SeenCode[];
  cut: CutPage;
}

type Corner = "topLeft" | "topRight" | "bottomRight" | "bottomLeft";

export interface WorkerGlobals {
  importScripts(address: string): void;
  FileReaderSync: new () => { readAsDataURL(blob: Blob): string };
  ZXingWASM: {
    prepareZXingModule(options: { overrides: { locateFile(name: string): string } }): void;
    readBarcodes(
      image: ImageData,
      options: { formats: string[]; tryInvert: boolean },
    ): Promise<{ text: string; position: Record<Corner, { x: number; y: number }> }[]>;
  };
}
