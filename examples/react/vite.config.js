import react from "@vitejs/plugin-react";
import gramloom from "gramloom/vite";

export default { plugins: [gramloom(), react()] };
