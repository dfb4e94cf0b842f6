runs: 10
evaluations: 5000

problems:
  - elements: 17

synthesizers:
  - id: de
  - id: pso
  - id: pso
    start: legendre
