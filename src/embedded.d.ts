/** Text that `scripts/bundle.js` puts into the bundle. */
declare module "embedded:*" {
  const text: string;
  export default text;
}
