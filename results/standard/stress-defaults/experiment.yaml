format: 1
title: Do the defaults converge on every small convex problem?
about: |-
  No counterexample was found for the 6 settings.
  Each setting was tried on up to 3000 small convex problems: minimise p |x|²/2 + q |y|²/2, with an l1 norm or a box on each block, subject to A x + B y = b, from the start x0, y0. A counterexample is one on which the method diverges; the manual's page on problems has the other settings of small-convex.
  sb-admm: no divergence found in 3000 instances.
  two-factor-admm: no divergence found in 3000 instances.
  2p-admm: no divergence found in 3000 instances.
  bprsm: no divergence found in 3000 instances.
  hybrid-badmm: no divergence found in 3000 instances.
  admm: no divergence found in 3000 instances.
problem: small-convex
reference: none
cases:
- name: sb-admm
  set: {A: -0.01304 -0.02608 -0.02608, B: I, b: 0, exact: 'false', l1_y: 28.21, p: 0, q: 1.047E-6, x0: 1
      2 -1, y0: -3}
  methods:
  - method: sb-admm
    params: {}
  stop: {max_iterations: 2000}
- name: two-factor-admm
  set: {A: I, B: I, b: -1, exact: 'false', l1_x: 100, p: 822575, q: 5.469E-4, x0: 1, y0: 2}
  methods:
  - method: two-factor-admm
    params: {}
  stop: {max_iterations: 2000}
- name: 2p-admm
  set: {A: I, B: 0; -4.116, b: 0 -1, box_y: 6.578, exact: 'false', l1_x: 13.33, p: 1424, q: 2.733E-4,
    x0: -2 1, y0: -1}
  methods:
  - method: 2p-admm
    params: {}
  stop: {max_iterations: 2000}
- name: bprsm
  set: {A: -0.01304 -0.02608 -0.02608, B: I, b: 0, exact: 'false', l1_y: 28.21, p: 0, q: 1.047E-6, x0: 1
      2 -1, y0: -3}
  methods:
  - method: bprsm
    params: {}
  stop: {max_iterations: 2000}
- name: hybrid-badmm
  set: {A: I, B: 3.32 -1.66; 0 -3.32, b: 0 0, exact: 'false', p: 1080, q: 13.99, x0: -2 -1, y0: -3 0}
  methods:
  - method: hybrid-badmm
    params: {}
  stop: {max_iterations: 2000}
- name: admm
  set: {A: 6.625, B: I, b: 1, box_x: 0.05393, exact: 'false', l1_y: 12.89, p: 1, q: 0, x0: 3, y0: 2}
  methods:
  - method: admm
    params: {}
  stop: {max_iterations: 2000}
figures: []
