# Every key that 1.1.0 added, with every method that it added. These designs may differ in later versions.
runs: 2
evaluations: 60
wave_speed: 299792458
problems:
  - {name: disc, elements: 12, region: "disc:1.5", rotations: 3, main_lobe_deg: [50, 60]}
  - {name: rectangle, elements: 8, region: "rect:3x2", min_spacing: 0.6, amplitudes: free, min_amplitude: 0.3}
  - {name: polygon, elements: 8, region: {outline: [[0, 0], [4, 0], [4, 3], [0, 3]], keep_out: [[[1, 1], [2, 1], [2, 2]]]}}
  - {name: slots, elements: 12, slots: 24, pitch: 0.25}
  - {name: listed, elements: 4, slots: [[0, 0.4, 1, 1.3, 2, 2.9], [0, 0, 0, 0, 0, 0]]}
  - {name: patches, elements: 9, element_pattern: "cos:1", scan_deg: 20, band: "9GHz:11GHz"}
  - {name: table, elements: 7, element_pattern: {theta_deg: [0, 45, 90], phi_deg: [0], field: [1, 0.8, 0.1]}}
  - {name: coupled, elements: 7, coupling: dipoles}
  - {name: compensated, elements: 7, compensate: true}
  - {name: nulls, elements: 11, nulls: ["40@20", "50:55@15"]}
  - {name: shaped, elements: 8, amplitudes: free, phases: free, mask: [[-10, null, -3], [10, null, -3], [40, -10], [90, -10]]}
  - {name: fewest, elements: 12, fewest: true, target_sll_db: -13}
  - {name: tapered, elements: 9, amplitudes: free, main_lobe_deg: 36}
synthesizers: [de, lshade, pso, tabu, unz, skolnik, {id: minimax, start: legendre}]
