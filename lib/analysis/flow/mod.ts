export { Flow, type Transfer } from "./flow.ts";
export { type Marks, spread } from "./graph.ts";
