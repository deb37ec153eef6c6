import type { Job, Run } from "@gramloom/test/languages/language";

export interface Bundle {
  path: string;
  gzipped: number;
}

/** One pass parses each file, `repeats` times over. */
export interface Workload {
  name: string;
  files: string[];
  repeats?: number;
  /** Whether all parsers must give equal values for the last file. */
  hasSameValues?: boolean;
}

export interface BundledParser {
  name: string;
  bundle: Bundle;
  /** Left out of Chromium and of the rounds that time only a first pass, to keep the run short. */
  isSecondary?: boolean;
}

/** A parser that is not JavaScript. Each call starts one process. */
export interface NativeParser {
  name: string;
  measure(texts: string[], job: Job): Run;
}

export type Contender = BundledParser | NativeParser;

/** Medians over the processes of one parser in one host. Times are in milliseconds. */
export interface Figures {
  name: string;
  /** Null for a parser that is not JavaScript. */
  host: string | null;
  isSecondary: boolean;
  first: number;
  warm: number;
  /** The first pass with every tree kept, where there are several files. */
  kept?: number;
  megabytes?: number;
}

/** The first parser of each host is the one that the ratios are of. */
export interface Comparison {
  name: string;
  rows: Figures[];
}
