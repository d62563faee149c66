format_version: 1
name: Mühlbach
horizon: {length_h: 4, interval_min: 60}

series:
  heat: [10, 12.5, 14, 12, 11]

grid:
  buses:
    - {id: village, load_mw: [30, 34, 40, 38, 32]}
  generators:
    - {id: gas, power_mw: [0, 50], ramp_mw_per_h: 20, cost: {per_mwh: 60, per_mw2_h: 0.1}}
  chp_units:
    - id: chp
      points: [{power_mw: 2, heat_mw: 3}, {power_mw: 16, heat_mw: 24}]
      cost: {per_h: 100, per_mwh: 35}
  wind_farms:
    - {id: ridge, available_mw: {values: [25, 10, 20], step_min: 120}}

networks:
  - id: village
    ambient_c: 5
    node_defaults: {supply_c: [70, 110], return_c: [35, 60]}
    pipe_defaults: {diameter_m: 0.3, loss_w_per_m_k: 0.25}
    pipes:
      - {from: plant, to: school, length_m: 2000}
      - {from: school, to: homes, length_m: 800, diameter_m: 0.2}
    sources:
      - {node: plant}
    loads:
      - {node: school, demand_mw: {series: heat, scale: 0.25}}
      - {node: homes, demand_mw: {series: heat, scale: 0.75}}
