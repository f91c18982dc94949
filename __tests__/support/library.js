import { openVault } from "../../src/index.ts";
import { folderOf } from "./vaults.js";

export const vaultOf = (files) => openVault(folderOf(files));
export const noteOf = async (content) => (await (await vaultOf({ "a.md": content })).notes())[0];
