// A question on theory, which the student marks. `marked` is told how many points were ticked.
function htlibTheory(sheet, key, question, { marked = () => {}, inAPaper = false } = {}) {
  const { add, say } = htlibTutor, { showsSolution, ticked } = htlibRecord.attempt(key) ?? {}, most = question.points.length;
  const record = (did, details) => htlibRecord.add(key, {}, did, details);
  const actions = Object.assign(document.createElement("div"), { className: "ht-actions" });
  const button = (textContent, onclick) => { actions.append(" "); add(actions, "button", { textContent, onclick }); };
  const andShow = (did) => () => {
    record(did);
    htlibTheory(sheet, key, question, { marked });
    sheet.querySelector("input, button").focus({ preventScroll: true });
    if (did === "start") sheet.scrollIntoView();
  };
  sheet.innerHTML = question.statement;
  if (showsSolution || inAPaper) {
    add(sheet, "div", { className: "ht-step", innerHTML: question.answer });
    add(add(sheet, "p"), "b", { textContent: htlibSay("Tick each point that your own answer has.") });
    const boxes = question.points.map((innerHTML, i) => {
      const label = add(sheet, "label", { className: "ht-option" }), box = add(label, "input", { type: "checkbox", checked: ticked?.includes(i) });
      add(label, "div", { innerHTML });
      return box;
    });
    sheet.append(actions);
    const result = add(sheet, "div", { role: "status" });
    const report = (earned) => say(result, `${htlibSay("Self-assessed: {earned} of {most}.", { earned, most })} ${htlibRecord.warning()}`.trim(), htlibRecord.isGood(earned, most));
    button(htlibSay("Save my mark"), () => {
      const now = [...boxes.keys()].filter((i) => boxes[i].checked);
      record("assess", { ticked: now, most });
      report(now.length);
      marked(now.length);
    });
    if (!inAPaper) button(htlibSay("Try it again"), andShow("start"));
    if (ticked) report(ticked.length);
  } else {
    add(sheet, "p", { className: "ht-aside", textContent: htlibSay("Answer on paper first, and then mark your own answer.") });
    button(htlibSay("Show the model answer"), andShow("solution"));
    sheet.append(actions);
  }
  htlibTutor.typeset(sheet);
}

// The page that lists them all has only the statements, until one is asked for.
for (const sheet of document.querySelectorAll(".ht-theory[data-file]")) {
  const { key, file } = sheet.dataset, button = sheet.querySelector("button");
  button.onclick = () => htlibLoad(file).then((question) => {
    if (!htlibRecord.attempt(key)?.showsSolution) htlibRecord.add(key, {}, "solution");
    htlibTheory(sheet, key, question);
  }, () => { button.textContent = htlibSay("The problem did not load. Pick it to try again."); });
}
