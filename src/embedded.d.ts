/** Text that `scripts/bundle.ts` puts into the bundle. */
declare module "embedded:*" {
  const text: string;
  export default text;
}
