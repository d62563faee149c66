format_version: 1
name: Every key
description: No value here is a default.
horizon: {length_h: 2, interval_min: 30, degree: 4}
heat_model: {name: other, degree: 2, elements: 5}
coordination:
  stage1_rounds: 7
  stage2_rounds: 9
  slack_tolerance: 1e-3
  cost_tolerance: 1e-5
  time_limit_s: 60
  anderson: {depth: 2, regularisation: 1e-7, weight_bound: 4, displacement_limit: 0.3}
grid:
  base_mva: 50
  buses: [{id: a, load_mw: 5}, {id: b}]
  lines:
    - {id: tie, from: a, to: b, reactance_pu: 0.125, tap_ratio: 2, shift_deg: 90, limit_mw: [-3, 4]}
  reserve: {up_mw: 2, down_mw: 1}
  generators:
    - id: gas
      bus: a
      power_mw: [1, 9]
      ramp_mw_per_h: {up: 3, down: 4}
      cost: {per_h: 1, per_mwh: 2, per_mw2_h: 3}
  chp_units:
    - &chp
      id: big
      bus: a
      source: east
      points: [{power_mw: 1, heat_mw: 0}, {power_mw: 6, heat_mw: 0}, {power_mw: 4, heat_mw: 5}]
      ramp_mw_per_h: 2
      cost: {per_h: 1, per_mwh: 2, per_mw2_h: 3, per_heat_mwh: 4, per_heat_mw2_h: 5, per_power_heat_mw2_h: 6}
    - {<<: *chp, id: twin, source: west}
    - {<<: *chp, id: far, source: island}
  wind_farms:
    - id: wind
      bus: b
      available_mw: {values: [1, 3, 2], times_h: [0, 0.5, 2], join: smooth, scale: 2}
      penalty_per_mwh: 77
networks:
  - id: city
    ambient_c: -5
    water: &water {heat_capacity_j_per_kg_k: 4200, density_kg_per_m3: 958}
    operation: &operation {start: uniform, end: free, supply_rate_k_per_h: 8, flow_rate_per_h: 0.5}
    nodes:
      - {id: x, supply_c: [80, 100], return_c: [40, 60]}
      - {id: y, supply_c: [75, 95], return_c: [30, 50]}
    pipes:
      - {id: main, from: x, to: y, length_m: 900, diameter_m: 0.4, roughness_m: 0.0001,
         loss_w_per_m_k: 0.3, wall_j_per_m_k: 2000, flow_kg_s: [1, .inf]}
    sources:
      - &source
        id: east
        node: x
        flow_share: 3
        flow_kg_s: [2, 90]
        heat_mw: [1, 8]
        initial_supply_c: 85
        pump: {bus: b, efficiency: 0.7, max_pressure_bar: 6, power_mw: [0, 1]}
      - {<<: *source, id: west, node: y, pump: {on_grid: false, efficiency: 0.6, max_pressure_bar: 4}}
    load_defaults: &load {pressure_margin_bar: 1, nominal_flow_kg_s: 20, min_flow_share: 0.2, max_flow_kg_s: 50}
    loads: [{id: flats, node: y, demand_mw: 4}]
  - id: farm
    ambient_c: 0
    water: *water
    operation: *operation
    node_defaults: {supply_c: [80, 100], return_c: [40, 60]}
    sources: [{<<: *source, id: island, node: barn}]
    loads: [{<<: *load, node: barn, demand_mw: 2}]
