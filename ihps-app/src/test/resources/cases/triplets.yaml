# One grid and three heat networks. Their inner names and pipe data are odd, so that a search finds them.
format_version: 1
horizon: {length_h: 4}
series:
  chill: [11, 12, 12.5, 12, 11]
  gusts: [66, 78, 84, 48, 18]
grid:
  buses:
    - {id: city, load_mw: [90, 90, 96, 114, 126]}
  generators:
    - {id: peaker, power_mw: [0, 150], cost: {per_mwh: 60, per_mw2_h: 0.2}}
  chp_units:
    - &chp
      id: turbine-a
      source: a
      points: [{power_mw: 2, heat_mw: 3}, {power_mw: 16, heat_mw: 24}]
      cost: {per_h: 100, per_mwh: 35}
    - {<<: *chp, id: turbine-b, source: b, cost: {per_mwh: 38}}
    - {<<: *chp, id: turbine-c, source: c, cost: {per_mwh: 33}}
  wind_farms:
    - {id: ridge, available_mw: gusts, penalty_per_mwh: 30}
networks:
  - &network
    id: north
    ambient_c: 5
    node_defaults: {supply_c: [80, 105], return_c: [40, 60]}
    pipe_defaults: {diameter_m: 0.3517, loss_w_per_m_k: 0.2531, roughness_m: 0.00047}
    pipes:
      - {id: trunk, from: boilerhouse, to: school, length_m: 3011}
      - {id: spur, from: school, to: homes, length_m: 807.5, diameter_m: 0.3023}
    sources: [{id: a, node: boilerhouse}]
    loads:
      - {id: school-a, node: school, demand_mw: {series: chill, scale: 0.25}}
      - {id: homes-a, node: homes, demand_mw: {series: chill, scale: 0.75}}
  - <<: *network
    id: east
    sources: [{id: b, node: boilerhouse}]
    loads:
      - {id: school-b, node: school, demand_mw: {series: chill, scale: 0.5}}
      - {id: homes-b, node: homes, demand_mw: {series: chill, scale: 0.4}}
  - <<: *network
    id: south
    sources: [{id: c, node: boilerhouse, pump: {on_grid: false}}]
    loads:
      - {id: homes-c, node: homes, demand_mw: {series: chill, scale: 0.8}}
