import type { TasksRequests } from "../../sandbox/tasks-messages.ts";
import { asker } from "../host.ts";

export const ask = asker<TasksRequests>();
