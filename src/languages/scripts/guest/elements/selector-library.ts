// The entry point of the sandbox's `selectors` bundle, which exports only the needed parts of css-select.
export { is, selectAll } from "css-select";
