// The paper's figures, for the runs of a comparison.

/** Names and looks for runs: a colour for each method and mode, dashed with prediction. */
function styled(runs) {
  const severalModes = new Set(runs.map(run => run.mode)).size > 1;
  const family = run => (severalModes ? `${run.method}, ${run.mode}` : run.method);
  const families = [...new Set(runs.map(family))];
  return runs.map(run => ({
    ...run,
    name: family(run) + (run.accelerator ? ` + ${run.accelerator}` : ''),
    color: paint(families.indexOf(family(run))),
    style: run.accelerator ? 'dashed' : 'solid',
  }));
}

const curveOf = ({name, color, style}, values) => ({name, color, style, values});

function drawByMethod(cards, title, note, unit, all, key) {
  const runs = all.filter(run => run[key].length);
  if (!runs.length) return;
  const {body, controls} = card(cards, title, note);
  const items = runs[0][key];
  const choices = items.map(({name}, i) => ({name, of: curves => curves[i].values}));
  const sum = {name: 'Total', of: curves => across(curves.map(curve => curve.values), total)};
  const draw = chart(body, 280);
  choose(controls, title, items.length > 1 ? [sum, ...choices] : choices, choice =>
    plot(draw, overTime(items[0].time), {unit, zero: false}, runs.map(run => curveOf(run, choice.of(run[key])))));
}

function drawCosts(cards, runs) {
  const x = overRounds(most(runs.map(run => run.rounds.length)));
  plot(chart(card(cards, 'Cost by round', 'Stage 1, then stage 2. Dashed: with prediction.').body, 280),
    x, {unit: 'cost', zero: false}, runs.map(run => curveOf(run, run.rounds.map(round => round.cost))));
  const errors = run => run.rounds.map(round => Math.abs(round.cost / run.cost - 1)).map(error => (error > 1e-12 ? error : null));
  const ended = runs.filter(run => run.cost && errors(run).some(Boolean));
  if (!ended.length) return;
  plot(chart(card(cards, 'Relative cost error by round', 'Against the cost of the run\'s own plan, whose round is left out.').body, 280),
    x, {unit: '', log: true},
    ended.map(run => curveOf(run, errors(run))));
}

function drawGaps(cards, runs) {
  const byKind = card(cards, 'Closure gap by round and kind', 'The mean over all temperatures, and the largest of each kind.');
  const drawKinds = chart(byKind.body, 280);
  choose(byKind.controls, 'Run', runs, run => plot(drawKinds, overRounds(run.rounds.length), {unit: 'K', log: true}, gapCurves(run.rounds)));
  const byRun = card(cards, 'Closure gap by round and method', 'Dashed: with prediction.');
  const drawRuns = chart(byRun.body, 280);
  choose(byRun.controls, 'Kind', GAP_KINDS.map(([kind, name]) => ({kind, name})), ({kind}) =>
    plot(drawRuns, overRounds(most(runs.map(run => run.rounds.length))), {unit: 'K', log: true},
      runs.map(run => curveOf(run, run.rounds.map(round => floored(round.gap?.[kind]))))));
}

function drawCompare(data) {
  const runs = styled(data.runs);
  if (runs.some(run => run.power.length)) {
    const {cards} = section('Schedules');
    drawByMethod(cards, 'CHP power', 'The power of the units that feed a heat source.', 'MW', runs, 'power');
    drawByMethod(cards, 'Flow', 'The mass flow through the heat sources.', 'kg/s', runs, 'flow');
  }
  const iterated = runs.filter(run => run.rounds.length);
  if (!iterated.length) return;
  const {cards} = section('Convergence');
  drawCosts(cards, iterated);
  const gapped = iterated.filter(run => run.rounds.some(round => round.gap));
  if (gapped.length) drawGaps(cards, gapped);
}
