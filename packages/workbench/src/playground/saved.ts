// The browser keeps each grammar's input. Where storage is full or forbidden, the input is not saved.
const keyOf = (grammar: string) => `gramloom:${grammar}`;

export function savedInput(grammar: string): string | null {
  try {
    return localStorage.getItem(keyOf(grammar));
  } catch {
    return null;
  }
}

export function saveInput(grammar: string, text: string): void {
  try {
    localStorage.setItem(keyOf(grammar), text);
  } catch {
    // Storage is full or forbidden.
  }
}
