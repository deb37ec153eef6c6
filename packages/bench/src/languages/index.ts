import type { Language } from "./language.ts";
import { python } from "./python.ts";

export const languages: Language[] = [python];
