import type { DataviewRequests } from "../../sandbox/dataview-messages.ts";
import { asker } from "../host.ts";

export const ask = asker<DataviewRequests>();
