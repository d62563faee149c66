// How a plan was reached, round by round.

const GAP_KINDS = [['mean', 'Mean'], ['sourceReturn', 'Source return'], ['loadReturn', 'Load return'],
  ['pipeOutlet', 'Pipe outlet'], ['node', 'Node']];

/** Smaller misses are drawn here, since a logarithmic axis has no zero. */
const FLOOR = 1e-16;
const floored = value => (Number.isFinite(value) ? Math.max(FLOOR, value) : null);

function gapCurves(rounds) {
  return rounds.some(round => round.gap)
    ? GAP_KINDS.map(([kind, name], i) => ({name, color: paint(i), values: rounds.map(round => floored(round.gap?.[kind]))}))
    : [];
}

function drawConvergence({rounds}) {
  const {cards} = section('Convergence');
  const x = overRounds(rounds.length);
  const stages = [[1, 'Stage 1: finding a feasible plan'], [2, 'Stage 2: lowering its cost']]
    .filter(([stage]) => rounds.some(round => round.stage === stage));
  plot(chart(card(cards, 'Cost by round', 'The cost of the power side\'s schedule.').body), x, {unit: 'cost', zero: false},
    stages.map(([stage, name]) => ({name, color: paint(2 - stage), values: rounds.map(round => (round.stage === stage ? round.cost : null))})));
  plot(chart(card(cards, 'Misses by round', 'How far the networks are from carrying that schedule, and any closure gaps.').body),
    x, {unit: 'K', log: true},
    [{name: 'Violation', color: INK, values: rounds.map(round => floored(round.violation))}, ...gapCurves(rounds)]);
}
