import type { TasksRequests } from "../../sandbox/tasks-messages.ts";
import { createRequester } from "../host.ts";

export const ask = createRequester<TasksRequests>();
