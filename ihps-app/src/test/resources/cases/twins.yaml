# The village twice, on two islands.
format_version: 1
horizon: {length_h: 6}
series:
  heat: [11, 12, 12.5, 12, 11, 10.5, 11]
grid:
  buses:
    - &bus {id: a, load_mw: [30, 30, 32, 38, 42, 40, 36]}
    - {<<: *bus, id: b}
  generators:
    - &gas {id: gas-a, bus: a, power_mw: [0, 50], cost: {per_mwh: 60, per_mw2_h: 0.5}}
    - {<<: *gas, id: gas-b, bus: b}
  chp_units:
    - &chp
      id: chp-a
      bus: a
      source: a
      points: [{power_mw: 2, heat_mw: 3}, {power_mw: 16, heat_mw: 24}]
      cost: {per_h: 100, per_mwh: 35}
    - {<<: *chp, id: chp-b, bus: b, source: b}
  wind_farms:
    - &wind {id: wind-a, bus: a, available_mw: [22, 26, 28, 16, 6, 4, 8], penalty_per_mwh: 30}
    - {<<: *wind, id: wind-b, bus: b}
networks:
  - &network
    id: a
    ambient_c: 5
    node_defaults: {supply_c: [80, 105], return_c: [40, 60]}
    pipe_defaults: {diameter_m: 0.35, loss_w_per_m_k: 0.25}
    pipes:
      - {from: plant, to: school, length_m: 3000}
      - {from: school, to: homes, length_m: 800, diameter_m: 0.3}
    sources: [{id: a, node: plant}]
    loads:
      - {id: school-a, node: school, demand_mw: {series: heat, scale: 0.25}}
      - {id: homes-a, node: homes, demand_mw: {series: heat, scale: 0.75}}
  - <<: *network
    id: b
    sources: [{id: b, node: plant}]
    loads:
      - {id: school-b, node: school, demand_mw: {series: heat, scale: 0.25}}
      - {id: homes-b, node: homes, demand_mw: {series: heat, scale: 0.75}}
