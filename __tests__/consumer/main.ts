// A user's project, which `npm run test:install` compiles against the packed tarball.
import { type Arrangement, type Choice, type NoteObject, openVault, type TaskOptions, VoriError } from "vori";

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

// As written against the first release, in which a list was always a list.
const choice: Choice & Arrangement = { tag: ["herb"], limit: 1 };
choice.tag?.push("status=growing");
const open: TaskOptions = { todo: true, status: ["/"] };
export const released = () => [vault.notes(choice), vault.tasks(open), vault.check({ rule: choice.tag })];
export const mapped = (names: string[]) => [names.map(vault.note), names.map(openVault)];

export const constant = () => vault.notes({ tag: ["herb"] } as const);

export const counted = async (): Promise<number> =>
  (await vault.tags({ key: "status", now: new Date() })).status.growing;

export const grouped = async (): Promise<[NoteObject[], string]> => [
  (await vault.notes({ groupBy: "family", tag: "herb" }))[0].notes,
  (await vault.check({ groupBy: "target" }))[0].findings[0].message,
];
