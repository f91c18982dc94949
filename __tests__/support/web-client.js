// Starts `vori serve` on a free loopback port, and sends it requests. Nothing here needs a build.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { request } from "node:http";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";

/** Runs a command that serves, and resolves when it has printed its address. */
export async function startServer([program, ...args], { env, ...options } = {}) {
  // With a process group of its own, `stop` also reaches a server that a shell has started.
  const child = spawn(program, args, {
    ...options,
    detached: true,
    env: { ...process.env, VORI_VAULT: "", VORI_TOKEN: "", ...env },
  });
  let stderr = "";
  child.stderr.on("data", (chunk) => {
    stderr += chunk;
  });
  const closed = once(child, "close");
  const [line] = await Promise.race([once(createInterface(child.stdout), "line"), closed]);
  if (typeof line !== "string") throw new Error(`The server did not start: ${stderr}`);
  const address = new URL(line);

  /** Sends the path exactly as written, with the token unless `token` is null. */
  async function get(path, { token = address.searchParams.get("token"), headers, body, ...others } = {}) {
    const all = { ...(token && { authorization: `Bearer ${token}` }), ...headers };
    const sent = request({ host: "127.0.0.1", port: address.port, path, headers: all, agent: false, ...others });
    const [response] = await once(sent.end(body), "response");
    return { status: response.statusCode, headers: response.headers, text: await text(response) };
  }

  async function stop() {
    if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid);
    await closed;
  }

  return { address, get, stop, stderr: () => stderr };
}

/** Returns the text within a page's `<main>`, on one line. */
export const mainText = (html) =>
  /<main[\s\S]*<\/main>/
    .exec(html)[0]
    .replace(/<\/?(?:a|span|mark|strong|code)\b[^>]*>/g, "")
    .replace(/(?:<[^>]*>|\s)+/g, " ")
    .trim();
