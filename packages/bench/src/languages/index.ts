import type { Language } from "./language.ts";

export const languages: Language[] = [];
