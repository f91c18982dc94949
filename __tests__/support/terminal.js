// Runs $LINE on a terminal of $WIDTH columns and prints what it wrote. Node has no such terminal, so this runs under Bun.
const END = "\x04end";
const chunks = [];
await new Promise((resolve) => {
  function data(_, chunk) {
    chunks.push(Buffer.from(chunk));
    if (Buffer.concat(chunks.slice(-END.length)).toString().endsWith(END)) resolve();
  }
  // The mark tells when all has been read, which the end of the process does not.
  Bun.spawn(["bash", "-c", `${process.env.LINE}\nprintf '\\004end'; read`], {
    terminal: { cols: Number(process.env.WIDTH), rows: 50, data },
  });
});
await Bun.write(Bun.stdout, Buffer.concat(chunks).subarray(0, -END.length));
process.exit();
