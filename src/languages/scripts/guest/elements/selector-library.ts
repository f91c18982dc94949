// The entry of the library `selectors`: all that scripts need of css-select.
export { is, selectAll } from "css-select";
