import type { DataviewRequests } from "../../sandbox/dataview-messages.ts";
import { createRequester } from "../host.ts";

export const ask = createRequester<DataviewRequests>();
