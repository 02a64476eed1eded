type Files = Readonly<Record<string, string>>;

/** Lines first, then words and signs. */
const cuts = [/(?<=\n)/, /(?<=\W)|(?=\W)/];
/** Short runs are tried at every place, so that a bracket can go with its partner. */
const SHORT_RUN = 8;

function reduceText(text: string, stillFails: (text: string) => boolean): string {
  let reduced = text;
  for (const cut of cuts) {
    const pieces = reduced.split(cut);
    for (let run = pieces.length; run > 0; run = run > SHORT_RUN ? Math.floor(run / 2) : run - 1) {
      for (let at = 0; at + run <= pieces.length; ) {
        if (stillFails(pieces.toSpliced(at, run).join(""))) pieces.splice(at, run);
        else at += run > SHORT_RUN ? run : 1;
      }
    }
    reduced = pieces.join("");
  }
  return reduced;
}

/** Cuts out of the files what is not needed for them to fail. */
export function reduce(files: Files, stillFails: (files: Files) => boolean): Files {
  const reduced = { ...files };
  for (const [path, text] of Object.entries(files)) {
    reduced[path] = reduceText(text, (shorter) => stillFails({ ...reduced, [path]: shorter }));
  }
  return reduced;
}
