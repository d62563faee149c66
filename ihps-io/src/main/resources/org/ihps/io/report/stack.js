// Turns many {name, values} into few stacked bands.

const MOST_LAYERS = 11;

/** The largest parts in their order, and the rest as one. */
function fewest(parts) {
  if (parts.length <= MOST_LAYERS) return parts;
  const bySize = parts.map(part => ({part, size: total(part.values.map(Math.abs))}))
    .sort((a, b) => b.size - a.size).map(({part}) => part);
  const rest = bySize.slice(MOST_LAYERS - 1);
  return [...parts.filter(part => !rest.includes(part)), merged(`${rest.length} others`, rest, PALETTE.at(-1))];
}

/** Several parts as one. What some feed in does not cancel what others draw. */
function merged(name, parts, color) {
  const curves = parts.map(part => part.values);
  return {name, color, values: across(curves, total), draws: across(parts.map(drawsOf), total)};
}

const drawsOf = part => part.draws ?? part.values.map(value => Math.min(0, value));

/** Bands for `plot`: what is fed in stacks up from zero, and what is drawn stacks down. */
function stacked(parts) {
  let top = parts[0]?.values.map(() => 0);
  let bottom = top;
  return parts.flatMap((part, index) => {
    const look = {color: part.color ?? paint(index), opacity: part.opacity ?? 0.88};
    const draws = drawsOf(part);
    const [above, below] = [top, bottom];
    top = above.map((value, i) => value + part.values[i] - draws[i]);
    bottom = below.map((value, i) => value + draws[i]);
    const bands = [{...look, name: part.name, shown: part.values, values: top, band: above}];
    return least(draws) < 0 ? [...bands, {...look, values: below, band: bottom}] : bands;
  });
}
