// A student's record, in the format and by the rules of htcourse/teaching/problems/_progress.py and _history.py.
const htlibRecord = (() => {
  const ALONE = "alone", HELPED = "with help", [FAILED, NEEDED_HELP, LONG_AGO, UNTRIED, RECENT] = [0, 1, 2, 3, 4];
  const LONG = 21 * 86400000, LATEST = 1e14, MOST_BYTES = 5000000, HELP = ["hint", "working", "solution"];
  // One entry a problem, so that two open pages cannot lose each other's. The number is the format's version.
  const FIRST = "htlib-progress-1:", PREFIX = "htlib-progress-2:", DESK = "htlib-desk-1:";
  const whole = Number.isInteger, text = (one) => typeof one === "string", flag = (one) => typeof one === "boolean";
  const COMMON = { format: (one) => one === 2, at: (one) => whole(one) && one >= 0 && one < LATEST, problem: text, did: text, seed: whole, numbers: text };
  const FIELDS = new Map(Object.entries({
    start: {}, open: {}, working: {}, solution: {}, solve: { helped: flag }, hint: { part: whole, stage: whole },
    answer: { part: whole, typed: text, right: flag, slips: (one) => Array.isArray(one) && one.every(text) },
    assess: { ticked: (one) => Array.isArray(one) && one.every(whole), most: whole },
  }));
  const unsaved = new Map();

  function get(name) {
    try { return unsaved.get(name) ?? localStorage.getItem(name); } catch { return null; /* storage is switched off */ }
  }

  function set(name, value) {
    try { localStorage.setItem(name, value); unsaved.delete(name); } catch { unsaved.set(name, value); }
  }

  function names(...prefixes) {
    let stored = [];
    try { stored = Object.keys(localStorage); } catch { /* storage is switched off */ }
    return [...new Set([...stored, ...unsaved.keys()])].filter((name) => prefixes.some((prefix) => name.startsWith(prefix)));
  }

  // A sound line in its one spelling, or else nothing.
  function sound(line) {
    let event;
    try { event = JSON.parse(line); } catch { return undefined; }
    if (event?.format === 1) event = { ...event, format: 2, at: 0, did: "solve", seed: 0, numbers: "" }; // it had no dates
    const fields = Object.entries({ ...COMMON, ...FIELDS.get(event?.did) });
    if (!FIELDS.has(event?.did) || !fields.every(([name, fits]) => fits(event[name]))) return undefined;
    return JSON.stringify(event, fields.map(([name]) => name).sort());
  }

  function lines(problem) {
    const first = get(FIRST + problem), stored = (get(PREFIX + problem) ?? "").split("\n");
    if ([ALONE, HELPED].includes(first)) stored.push(JSON.stringify({ format: 1, problem, helped: first === HELPED }));
    return [...new Set(stored.map(sound).filter(Boolean))];
  }

  const problems = () => [...new Set(names(FIRST, PREFIX).map((name) => name.slice(PREFIX.length)))];
  const events = (problem) => lines(problem).map((line) => JSON.parse(line)).sort((a, b) => a.at - b.at);
  const append = (problem, more) => set(PREFIX + problem, [get(PREFIX + problem) ?? "", ...more].join("\n"));
  const changed = () => dispatchEvent(new Event("storage"));

  // A question on theory has no numbers, and keeps the defaults.
  function add(problem, { seed = 0, numbers = "" }, did, details = {}) {
    if (did !== "start" && !attempt(problem, numbers)) add(problem, { seed, numbers }, "start");
    const at = Math.max(Date.now(), (events(problem).at(-1)?.at ?? 0) + 1); // another device's clock may be ahead
    append(problem, [JSON.stringify({ format: 2, at, problem, did, seed, numbers, ...details })]);
    changed();
  }

  // The latest work on a problem, or on one set of its numbers.
  function attempt(problem, numbers = events(problem).findLast(({ did }) => did === "start")?.numbers) {
    const own = events(problem).filter((event) => event.numbers === numbers), first = own.findLastIndex(({ did }) => did === "start");
    if (first < 0) return undefined;
    const found = { numbers, started: own[first].at, answers: new Map(), solved: new Set(), hints: new Map(), wrongTries: 0 };
    found.helped = own.some(({ did, at }) => HELP.includes(did) && at > found.started - LONG);
    for (const { did, part, typed, right, stage, helped, ticked } of own.slice(first)) {
      if (did === "answer") found.answers.set(part, typed);
      if (did === "answer" && right) found.solved.add(part);
      if (did === "answer" && !right) Object.assign(found, { lastWrong: part, wrongTries: found.wrongTries + 1 });
      if (did === "hint") found.hints.set(part, Math.max(stage, found.hints.get(part) ?? 0));
      if (did === "solution") found.showsSolution = true;
      if (did === "solve") found.outcome = helped ? HELPED : ALONE;
      if (did === "assess") found.ticked = ticked;
    }
    return found;
  }

  const best = (problem) => events(problem).filter(({ did }) => did === "solve").map(({ helped }) => (helped ? HELPED : ALONE)).sort()[0];

  const assessed = (problem) => events(problem).findLast(({ did }) => did === "assess");
  const isGood = (earned, most) => earned >= 0.75 * most;

  function standing(problem) {
    let state = UNTRIED, solvedNumbers;
    for (const { did, at, numbers, right, helped, ticked, most } of events(problem)) {
      if (did === "solve") [solvedNumbers, state] = [numbers, helped ? NEEDED_HELP : Date.now() - at > LONG ? LONG_AGO : RECENT];
      else if (did === "assess") state = !isGood(ticked.length, most) ? FAILED : Date.now() - at > LONG ? LONG_AGO : RECENT;
      else if (did === "start") solvedNumbers = undefined;
      else if (numbers === solvedNumbers) continue;
      else if (did === "answer" && !right) state = FAILED;
      else if (HELP.includes(did)) state = Math.min(state, NEEDED_HELP);
    }
    return state;
  }

  function slips(problem) {
    const wrong = events(problem).filter((event) => event.slips?.length);
    return [...new Map(wrong.map(({ numbers, part, slips: [kind] }) => [`${numbers} ${part} ${kind}`, kind])).values()];
  }

  // Of the variants that a page has, the one that was worked on longest ago, or never.
  function freshest(problem, variants) {
    const last = new Map(events(problem).map(({ numbers, at }) => [numbers, at]));
    const ranked = variants.map((variant) => [(last.get(variant.numbers) ?? 0) + Math.random(), variant]);
    return ranked.sort((a, b) => a[0] - b[0])[0][1];
  }

  async function merge(file) {
    if (file.size > MOST_BYTES) return htlibSay("That file is too large to be a record of progress. Nothing has changed.");
    const bytes = new Uint8Array(await file.arrayBuffer());
    const content = new TextDecoder({ "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.slice(0, 2).join()]).decode(bytes);
    const read = content.split(/[\r\n]+/).filter((line) => line.trim()).map(sound), good = new Set(read.filter(Boolean));
    if (!good.size) return htlibSay("That file holds no progress that this course can read. Nothing has changed.");
    const known = new Set(problems().flatMap(lines)), added = [...good].filter((line) => !known.has(line));
    for (const line of added) append(JSON.parse(line).problem, [line]);
    changed();
    const count = read.filter((line) => !line).length;
    return htlibSay("Entries added: {added}. Already here: {known}.", { added: added.length, known: good.size - added.length }) +
      (count ? " " + htlibSay("Lines passed over, as damaged or from a newer release: {count}.", { count }) : "");
  }

  function reset() {
    for (const name of names(FIRST, PREFIX, DESK)) if (!unsaved.delete(name) || get(name)) localStorage.removeItem(name);
    changed();
  }

  function kept(name) {
    try { return JSON.parse(get(DESK + name)); } catch { return null; }
  }

  return {
    ALONE, HELPED, NEEDED_HELP, UNTRIED, problems, events, add, attempt, best, assessed, isGood, standing, slips, freshest, merge, reset, kept,
    keep: (name, state) => set(DESK + name, JSON.stringify(state)),
    exported: () => problems().flatMap(lines).map((line) => `${line}\n`).join(""),
    warning: () => (unsaved.size ? htlibSay("This browser's storage is off or full, so that will not be remembered.") : ""),
  };
})();
