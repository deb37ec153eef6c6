import { go } from "./go.ts";
import type { Language } from "./language.ts";
import { python } from "./python.ts";

export const languages: Language[] = [go, python];
