# Positions and amplitudes together, against the classical equally spaced tapers.
runs: 25
evaluations: 10000

problems:
  - {name: tapered-17, elements: 17, amplitudes: free, main_lobe_deg: 16}
  - {name: tapered-31, elements: 31, amplitudes: free, main_lobe_deg: 9}

synthesizers:
  - id: chebyshev
  - id: taylor
  - id: legendre
  - id: ga
  - {id: ga, start: legendre}
  - id: de
  - {id: de, start: legendre}
  - {id: minimax, start: legendre}
