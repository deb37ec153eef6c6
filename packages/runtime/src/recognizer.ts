// Each engine has a recognizer: a slow, exact parser that builds nothing and can try a token without taking it.
// A frontier is its state after some tokens, and is empty once they can be no sentence.
export { advance, begin, canFollow, currentFrontier, readsAsWord } from "./stack.ts";
