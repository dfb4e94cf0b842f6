# Every key of 1.0.0, and every isotropic line and grid under every method whose results must not change.
runs: 2
seed: 5
evaluations: 700
time_limit_s: 600
stop_at_target: true
timeout_s: 120
frequency: 10GHz
problems:
  - {name: "line-{elements}", scan_deg: 20, sweep: {elements: [6, 17, 140]}}
  - {name: target, elements: 17, min_spacing: 15mm, max_spacing: 0.9, target_sll_db: -19, steering_ceiling_db: -10}
  - {name: asymmetric, elements: 12, symmetric: false, max_spacing: none, aperture: 25cm, frequency: 9GHz, max_hpbw_deg: 7}
  - {name: long, elements: 230, symmetric: false}
  - {name: prescribed, elements: 5, amplitudes: [0.5, 0.8, 1, 0.8, 0.5]}
  - {name: tapered, elements: 11, amplitudes: free, min_amplitude: 0.2, main_lobe_deg: 26}
  - {name: grid, elements: [7, 6], aperture: [3.6, 3]}
  - {name: tapered-grid, elements: [6, 7], amplitudes: free, main_lobe_deg: 44}
synthesizers:
  - uniform
  - random
  - legendre
  - ga
  - cmaes
  - {id: ga, start: legendre}
  - {id: cmaes, start: {id: legendre, parameters: {delta: 0.3}}}
  - {id: de, sweep: {population: [20, 40]}}
  - {id: de, label: seeded, start: legendre, start_evaluations: 100, parameters: {step_size: 0.6}}
  - {id: de, start: {file: half.txt, unit: mm, columns: "x,z", mirror: true, ignore_heights: true}}
  - {id: minimax, start: legendre}
  - {file: half.txt, label: published, unit: mm, frequency: 10GHz, columns: [x, z], mirror: true, ignore_heights: true}
