/** Text that `scripts/bundle.js` puts into the bundle. */
declare module "embedded:*" {
  const text: string;
  export default text;
}

declare module "sql.js/dist/sql-asm-memory-growth.js" {
  export { default } from "sql.js";
}
