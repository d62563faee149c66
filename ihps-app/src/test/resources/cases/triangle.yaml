format_version: 1
horizon: {length_h: 4}
grid:
  buses: [{id: a}, {id: b}, {id: c, load_mw: 90}]
  lines:
    - {from: a, to: b, reactance_pu: 0.1}
    - {from: b, to: c, reactance_pu: 0.1}
    - {from: a, to: c, reactance_pu: 0.1}
  generators:
    - {id: cheap, bus: a, power_mw: [0, 100], cost: {per_mwh: 20}}
    - {id: dear, bus: b, power_mw: [0, 100], cost: {per_mwh: 50}}
