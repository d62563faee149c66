# No pipes and no pump on the grid, so the units make exactly the demand.
format_version: 1
horizon: {length_h: 4}
grid:
  markets:
    - {id: spot, price_per_mwh: 50, limit_mw: 100}
  boilers:
    - {id: gas, heat_mw: [0, 20], cost: {per_heat_mwh: 40}}
networks:
  - id: site
    node_defaults: {supply_c: [80, 100], return_c: [30, 70]}
    sources: [{node: hall, pump: {on_grid: false}}]
    loads: [{node: hall, demand_mw: 10}]
