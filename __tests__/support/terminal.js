// Runs $LINE on a pseudo-terminal of $WIDTH columns and prints its output. Runs under Bun, since Node has no pseudo-
// terminals.
const END = "\x04end";
const chunks = [];
await new Promise((resolve) => {
  function data(_, chunk) {
    chunks.push(Buffer.from(chunk));
    if (Buffer.concat(chunks.slice(-END.length)).toString().endsWith(END)) resolve();
  }
  // The process can exit before its output has been read, so it prints a marker to show where the output ends.
  Bun.spawn(["bash", "-c", `${process.env.LINE}\nprintf '\\004end'; read`], {
    terminal: { cols: Number(process.env.WIDTH), rows: 50, data },
  });
});
await Bun.write(Bun.stdout, Buffer.concat(chunks).subarray(0, -END.length));
process.exit();
