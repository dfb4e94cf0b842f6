# Requirements in combination: a beam with a null, a field of view, phases alone, existing hardware, and slots with limits.
runs: 10
seed: 1
evaluations: 10000

problems:
  - name: beam-and-null
    elements: 31
    beam_deg: 15
    nulls: ["35@50"]
  - name: band-and-null
    elements: 31
    band: "0.95:1.05"
    nulls: ["30@45"]
  - name: field-of-view
    elements: 32
    min_spacing: 1
    max_spacing: none
    max_aperture: 60
    fov_deg: 18
    scan_deg: 18
  - name: phase-only
    elements: 16
    max_spacing: 0.5
    phases: free
    mask: [[-90, -10], [-28, -10], [-15, null, -3], [15, null, -3], [28, -10], [90, -10]]
  - name: hardware
    positions: [[0, 0.5, 1.2, 1.7, 2.3, 2.8, 3.5, 4, 4.6, 5.3], [0, 0, 0, 0, 0, 0, 0, 0, 0, 0]]
    amplitudes: free
    phases: free
    main_lobe_deg: 30
    min_efficiency: 0.85
  - name: fed-slots
    elements: 16
    slots: 44
    pitch: 0.25
    min_spacing: 0.5
    amplitudes: free
    main_lobe_deg: 16

synthesizers:
  - id: de
  - id: cmaes
  - id: minimax
    label: minimax+legendre
    start: legendre
