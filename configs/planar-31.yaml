# The paper's 31 x 31 grid, whose columns and rows move independently.
runs: 25
evaluations: 10000

problems:
  - name: planar-31
    elements: [31, 31]
    min_spacing: 0.5
    max_spacing: 1.0

synthesizers:
  - id: uniform
  - id: legendre
  - id: ga
  - {id: ga, start: legendre}
  - id: de
  - {id: de, start: legendre}
  - {id: minimax, start: legendre}
