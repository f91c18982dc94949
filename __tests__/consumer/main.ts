// A user's project, which `npm run test:install` compiles against the packed tarball.
import { type NoteObject, openVault, VoriError } from "vori";

declare const process: { argv: string[] };

const vault = await openVault(process.argv[2]);
const best: NoteObject[] = await vault.notes({ filter: ["rating > 7"], sort: ["rating:desc"] });
console.log(best.map((note) => note.name).join());

try {
  await vault.links("No such note");
} catch (error) {
  if (error instanceof VoriError) console.log(error.kind);
}

// @ts-expect-error The declarations are more than `any`.
export const misspelt = () => vault.notes({ tags: "a" });
