import { createRoot } from "react-dom/client";
import { DurationField } from "./DurationField.tsx";

createRoot(document.querySelector("main")!).render(<DurationField />);
