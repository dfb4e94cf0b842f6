# A scaling study of 4,200 runs, meant for a cluster: see docs/cluster.md.
runs: 25
evaluations: 20000

problems:
  - name: "linear-{elements}-scan{scan_deg}"
    sweep:
      elements: [17, 31, 45, 63, 101, 151, 201, 301]
      scan_deg: [0, 15, 30]

synthesizers:
  - id: legendre
  - id: ga
  - id: de
  - {id: de, start: legendre}
  - id: cmaes
  - id: minimax
  - {id: minimax, start: legendre}
