import gramloom from "gramloom/vite";

export default { plugins: [gramloom()] };
