format: 1
title: How much room does BPRSM's proof leave below tau = 1?
about: |-
  Its theorem needs tau >= 1. Its experiments take tau just above (1 + alpha) / 2. Counterexamples were found for 43 of 81 settings.
  Each setting was tried on up to 300 small convex problems: minimise p |x|²/2 + q |y|²/2, with an l1 norm or a box on each block, subject to A x + B y = b, from the start x0, y0. A counterexample is one on which the method diverges; the manual's page on problems has the other settings of small-convex.
problem: small-convex
reference: none
cases:
- name: bprsm, alpha=-0.8, tau=0.3
  set: {A: I, B: I, b: 0, p: 1, q: 0}
  methods:
  - method: bprsm
    params: {alpha: -0.8, beta: 1, gamma: 0.9, tau: 0.3}
  grid:
    param.alpha: ['-0.8']
    param.tau: ['0.3']
  traces: false
- name: bprsm, alpha=-0.8, tau=0.4
  set: {A: I, B: I, b: 0, p: 1, q: 0}
  methods:
  - method: bprsm
    params: {alpha: -0.8, beta: 1, gamma: 0.9, tau: 0.4}
  grid:
    param.alpha: ['-0.8']
    param.tau: ['0.4']
  traces: false
- name: bprsm, alpha=-0.8, tau=0.5
  set: {A: I, B: I, b: 0, p: 10, q: 0}
  methods:
  - method: bprsm
    params: {alpha: -0.8, beta: 1, gamma: 0.9, tau: 0.5}
  grid:
    param.alpha: ['-0.8']
    param.tau: ['0.5']
  traces: false
- name: bprsm, alpha=-0.8, tau=0.6
  set: {A: 0.04865 0; -0.04865 -0.0973; -0.0973 0.0973, B: -2; 1; 1, b: 0 0 0, exact: 'true', p: 0, q: 1000000,
    x0: 3 -1, y0: -2}
  methods:
  - method: bprsm
    params: {alpha: -0.8, beta: 1, gamma: 0.9, tau: 0.6}
  stop: {max_iterations: 2000}
  grid:
    param.alpha: ['-0.8']
    param.tau: ['0.6']
  traces: false
- name: bprsm, alpha=-0.8, tau=0.7
  set: {A: I, B: -2.086 -1.043 0; 1.043 0 -2.086; -2.086 -1.043 -2.086, b: 0 0 0, exact: 'true', p: 0.02806,
    q: 5.859E-4, x0: 3 -2 1, y0: 0 -2 2}
  methods:
  - method: bprsm
    params: {alpha: -0.8, beta: 1, gamma: 0.9, tau: 0.7}
  stop: {max_iterations: 2000}
  grid:
    param.alpha: ['-0.8']
    param.tau: ['0.7']
  traces: false
- name: bprsm, alpha=-0.8, tau=0.8
  set: {A: -0.1806 -0.3612; -0.1806 -0.1806, B: 0 -18.74; -37.48 18.74, b: 0 0, exact: 'true', p: 706198,
    q: 0.001421, x0: -3 0, y0: 0 0}
  methods:
  - method: bprsm
    params: {alpha: -0.8, beta: 1, gamma: 0.9, tau: 0.8}
  stop: {max_iterations: 2000}
  grid:
    param.alpha: ['-0.8']
    param.tau: ['0.8']
  traces: false
- name: bprsm, alpha=-0.8, tau=0.9
  set: {A: I, B: -0.7522 -0.3761 0; 0.3761 0 -0.7522; -0.7522 -0.3761 -0.7522, b: 0 0 0, exact: 'true',
    p: 0.0287, q: 4.416E-5, x0: 3 -2 1, y0: 0 -2 2}
  methods:
  - method: bprsm
    params: {alpha: -0.8, beta: 1, gamma: 0.9, tau: 0.9}
  stop: {max_iterations: 2000}
  grid:
    param.alpha: ['-0.8']
    param.tau: ['0.9']
  traces: false
- name: bprsm, alpha=-0.8, tau=1
  set: {A: 0.04865 0; -0.04865 -0.0973; -0.0973 0.0973, B: -2; 1; 1, b: 0 0 0, exact: 'true', p: 0, q: 1000000,
    x0: 3 -1, y0: -2}
  methods:
  - method: bprsm
    params: {alpha: -0.8, beta: 1, gamma: 0.9, tau: 1}
  stop: {max_iterations: 2000}
  grid:
    param.alpha: ['-0.8']
    param.tau: ['1']
  traces: false
- name: bprsm, alpha=-0.8, tau=1.1
  set: {A: 0.04865 0; -0.04865 -0.0973; -0.0973 0.0973, B: -2; 1; 1, b: 0 0 0, exact: 'true', p: 0, q: 1000000,
    x0: 3 -1, y0: -2}
  methods:
  - method: bprsm
    params: {alpha: -0.8, beta: 1, gamma: 0.9, tau: 1.1}
  stop: {max_iterations: 2000}
  grid:
    param.alpha: ['-0.8']
    param.tau: ['1.1']
  traces: false
- name: bprsm, alpha=-0.6, tau=0.3
  set: {A: I, B: I, b: 0, p: 1, q: 0}
  methods:
  - method: bprsm
    params: {alpha: -0.6, beta: 1, gamma: 0.9, tau: 0.3}
  grid:
    param.alpha: ['-0.6']
    param.tau: ['0.3']
  traces: false
- name: bprsm, alpha=-0.6, tau=0.4
  set: {A: I, B: I, b: 0, p: 1, q: 0}
  methods:
  - method: bprsm
    params: {alpha: -0.6, beta: 1, gamma: 0.9, tau: 0.4}
  grid:
    param.alpha: ['-0.6']
    param.tau: ['0.4']
  traces: false
- name: bprsm, alpha=-0.6, tau=0.5
  set: {A: I, B: I, b: 0, p: 10, q: 0}
  methods:
  - method: bprsm
    params: {alpha: -0.6, beta: 1, gamma: 0.9, tau: 0.5}
  grid:
    param.alpha: ['-0.6']
    param.tau: ['0.5']
  traces: false
- name: bprsm, alpha=-0.6, tau=0.6
  set: {A: 0.1337; -0.1337, B: I, b: 0 0, exact: 'false', p: 1000000, q: 0, x0: 2, y0: -2 0}
  methods:
  - method: bprsm
    params: {alpha: -0.6, beta: 1, gamma: 0.9, tau: 0.6}
  stop: {max_iterations: 2000}
  grid:
    param.alpha: ['-0.6']
    param.tau: ['0.6']
  traces: false
- name: bprsm, alpha=-0.6, tau=0.7
  set: {A: 0 -0.548; -0.548 0.274; 0.274 -0.548, B: 0.2194 0.2194 0.1097; 0.2194 0.1097 0.2194; -0.1097
      0.1097 0.2194, b: 0 0 0, exact: 'false', p: 21.13, q: 0.01974, x0: -1 -2, y0: 2 -3 -1}
  methods:
  - method: bprsm
    params: {alpha: -0.6, beta: 1, gamma: 0.9, tau: 0.7}
  stop: {max_iterations: 2000}
  grid:
    param.alpha: ['-0.6']
    param.tau: ['0.7']
  traces: false
- name: bprsm, alpha=-0.6, tau=0.8
  set: {A: -0.04703 -0.09406; -0.04703 -0.04703, B: 0 -30.12; -60.24 30.12, b: 0 0, exact: 'true', p: 517198,
    q: 3.253E-4, x0: -3 0, y0: 0 0}
  methods:
  - method: bprsm
    params: {alpha: -0.6, beta: 1, gamma: 0.9, tau: 0.8}
  stop: {max_iterations: 2000}
  grid:
    param.alpha: ['-0.6']
    param.tau: ['0.8']
  traces: false
- name: bprsm, alpha=-0.6, tau=0.9
  set: {A: -0.04703 -0.09406; -0.04703 -0.04703, B: 0 -30.12; -60.24 30.12, b: 0 0, exact: 'true', p: 517198,
    q: 3.253E-4, x0: -3 0, y0: 0 0}
  methods:
  - method: bprsm
    params: {alpha: -0.6, beta: 1, gamma: 0.9, tau: 0.9}
  stop: {max_iterations: 2000}
  grid:
    param.alpha: ['-0.6']
    param.tau: ['0.9']
  traces: false
- name: bprsm, alpha=-0.6, tau=1
  set: {A: -1.457; 0, B: I, b: 0 0, exact: 'true', p: 0, q: 1.971, x0: 3, y0: -3 -3}
  methods:
  - method: bprsm
    params: {alpha: -0.6, beta: 1, gamma: 0.9, tau: 1}
  stop: {max_iterations: 2000}
  grid:
    param.alpha: ['-0.6']
    param.tau: ['1']
  traces: false
- name: bprsm, alpha=-0.6, tau=1.1
  set: {A: -1.457; 0, B: I, b: 0 0, exact: 'true', p: 0, q: 1.971, x0: 3, y0: -3 -3}
  methods:
  - method: bprsm
    params: {alpha: -0.6, beta: 1, gamma: 0.9, tau: 1.1}
  stop: {max_iterations: 2000}
  grid:
    param.alpha: ['-0.6']
    param.tau: ['1.1']
  traces: false
- name: bprsm, alpha=-0.4, tau=0.3
  set: {A: I, B: I, b: 0, p: 1, q: 0}
  methods:
  - method: bprsm
    params: {alpha: -0.4, beta: 1, gamma: 0.9, tau: 0.3}
  grid:
    param.alpha: ['-0.4']
    param.tau: ['0.3']
  traces: false
- name: bprsm, alpha=-0.4, tau=0.4
  set: {A: I, B: I, b: 0, p: 1, q: 0}
  methods:
  - method: bprsm
    params: {alpha: -0.4, beta: 1, gamma: 0.9, tau: 0.4}
  grid:
    param.alpha: ['-0.4']
    param.tau: ['0.4']
  traces: false
- name: bprsm, alpha=-0.4, tau=0.5
  set: {A: I, B: I, b: 0, p: 10, q: 0}
  methods:
  - method: bprsm
    params: {alpha: -0.4, beta: 1, gamma: 0.9, tau: 0.5}
  grid:
    param.alpha: ['-0.4']
    param.tau: ['0.5']
  traces: false
- name: bprsm, alpha=-0.4, tau=0.6
  set: {A: I, B: I, b: 0, p: 100, q: 0}
  methods:
  - method: bprsm
    params: {alpha: -0.4, beta: 1, gamma: 0.9, tau: 0.6}
  grid:
    param.alpha: ['-0.4']
    param.tau: ['0.6']
  traces: false
- name: bprsm, alpha=-0.4, tau=0.7
  set: {A: 0 0; 0 0; 0 0, B: 2 2 1; 2 1 2; -1 1 2, b: 0 0 0, exact: 'false', p: 1000000, q: 1.876, x0: -1
      -2, y0: 2 -3 -1}
  methods:
  - method: bprsm
    params: {alpha: -0.4, beta: 1, gamma: 0.9, tau: 0.7}
  stop: {max_iterations: 2000}
  grid:
    param.alpha: ['-0.4']
    param.tau: ['0.7']
  traces: false
- name: bprsm, alpha=-0.4, tau=0.8
  set: {A: 0; 0; 0, B: -100; -100; 100, b: 0 0 0, box_x: 11.92, exact: 'false', l1_y: 1, p: 0, q: 1, x0: -1,
    y0: -3}
  methods:
  - method: bprsm
    params: {alpha: -0.4, beta: 1, gamma: 0.9, tau: 0.8}
  stop: {max_iterations: 2000}
  grid:
    param.alpha: ['-0.4']
    param.tau: ['0.8']
  traces: false
- name: bprsm, alpha=-0.4, tau=0.9
  set: {A: -0.02391 -0.04782; -0.02391 -0.02391, B: 0 -10.69; -21.38 10.69, b: 0 0, exact: 'true', p: 25560,
    q: 0.002116, x0: -3 0, y0: 0 0}
  methods:
  - method: bprsm
    params: {alpha: -0.4, beta: 1, gamma: 0.9, tau: 0.9}
  stop: {max_iterations: 2000}
  grid:
    param.alpha: ['-0.4']
    param.tau: ['0.9']
  traces: false
- name: bprsm, alpha=-0.4, tau=1
  set: {A: 0; 0; 0, B: -100; -100; 100, b: 0 0 0, box_x: 11.92, exact: 'false', l1_y: 1, p: 0, q: 1, x0: -1,
    y0: -3}
  methods:
  - method: bprsm
    params: {alpha: -0.4, beta: 1, gamma: 0.9, tau: 1}
  stop: {max_iterations: 2000}
  grid:
    param.alpha: ['-0.4']
    param.tau: ['1']
  traces: false
- name: bprsm, alpha=-0.4, tau=1.1
  set: {A: I, B: -200 200 0; 0 -100 -100; -200 0 -100, b: 0 0 0, exact: 'false', p: 4.029, q: 53518, x0: 0
      -1 -1, y0: 0 -1 2}
  methods:
  - method: bprsm
    params: {alpha: -0.4, beta: 1, gamma: 0.9, tau: 1.1}
  stop: {max_iterations: 2000}
  grid:
    param.alpha: ['-0.4']
    param.tau: ['1.1']
  traces: false
- name: bprsm, alpha=-0.2, tau=0.3
  set: {A: I, B: I, b: 0, p: 1, q: 0}
  methods:
  - method: bprsm
    params: {alpha: -0.2, beta: 1, gamma: 0.9, tau: 0.3}
  grid:
    param.alpha: ['-0.2']
    param.tau: ['0.3']
  traces: false
- name: bprsm, alpha=-0.2, tau=0.4
  set: {A: I, B: I, b: 0, p: 1, q: 0}
  methods:
  - method: bprsm
    params: {alpha: -0.2, beta: 1, gamma: 0.9, tau: 0.4}
  grid:
    param.alpha: ['-0.2']
    param.tau: ['0.4']
  traces: false
- name: bprsm, alpha=-0.2, tau=0.5
  set: {A: I, B: I, b: 0, p: 10, q: 0}
  methods:
  - method: bprsm
    params: {alpha: -0.2, beta: 1, gamma: 0.9, tau: 0.5}
  grid:
    param.alpha: ['-0.2']
    param.tau: ['0.5']
  traces: false
- name: bprsm, alpha=-0.2, tau=0.6
  set: {A: I, B: I, b: 0, p: 10, q: 0}
  methods:
  - method: bprsm
    params: {alpha: -0.2, beta: 1, gamma: 0.9, tau: 0.6}
  grid:
    param.alpha: ['-0.2']
    param.tau: ['0.6']
  traces: false
- name: bprsm, alpha=-0.2, tau=0.7
  set: {A: 0, B: I, b: 0, exact: 'false', p: 0, q: 0, x0: 2, y0: 1}
  methods:
  - method: bprsm
    params: {alpha: -0.2, beta: 1, gamma: 0.9, tau: 0.7}
  stop: {max_iterations: 2000}
  grid:
    param.alpha: ['-0.2']
    param.tau: ['0.7']
  traces: false
- name: bprsm, alpha=-0.2, tau=0.8
  set: {A: 0 0; 0 0; 0 0, B: 2 2 1; 2 1 2; -1 1 2, b: 0 0 0, exact: 'false', p: 1000000, q: 1.876, x0: -1
      -2, y0: 2 -3 -1}
  methods:
  - method: bprsm
    params: {alpha: -0.2, beta: 1, gamma: 0.9, tau: 0.8}
  stop: {max_iterations: 2000}
  grid:
    param.alpha: ['-0.2']
    param.tau: ['0.8']
  traces: false
- name: bprsm, alpha=-0.2, tau=0.9
  set: {A: -0.02391 -0.04782; -0.02391 -0.02391, B: 0 -10.69; -21.38 10.69, b: 0 0, exact: 'true', p: 25560,
    q: 0.002116, x0: -3 0, y0: 0 0}
  methods:
  - method: bprsm
    params: {alpha: -0.2, beta: 1, gamma: 0.9, tau: 0.9}
  stop: {max_iterations: 2000}
  grid:
    param.alpha: ['-0.2']
    param.tau: ['0.9']
  traces: false
- name: bprsm, alpha=-0.2, tau=1
  set: {A: 0 -51.26, B: I, b: 2, exact: 'false', p: 248.2, q: 0.05377, x0: 1 2, y0: 2}
  methods:
  - method: bprsm
    params: {alpha: -0.2, beta: 1, gamma: 0.9, tau: 1}
  stop: {max_iterations: 2000}
  grid:
    param.alpha: ['-0.2']
    param.tau: ['1']
  traces: false
- name: bprsm, alpha=-0.2, tau=1.1
  set: {A: -0.4156 -0.8312; -0.4156 -0.4156, B: 0 -1.543; -3.086 1.543, b: 0 0, exact: 'true', p: 872836,
    q: 1.788E-5, x0: -3 0, y0: 0 0}
  methods:
  - method: bprsm
    params: {alpha: -0.2, beta: 1, gamma: 0.9, tau: 1.1}
  stop: {max_iterations: 2000}
  grid:
    param.alpha: ['-0.2']
    param.tau: ['1.1']
  traces: false
- name: bprsm, alpha=0, tau=0.3
  set: {A: I, B: I, b: 0, p: 1, q: 0}
  methods:
  - method: bprsm
    params: {alpha: 0, beta: 1, gamma: 0.9, tau: 0.3}
  grid:
    param.alpha: ['0']
    param.tau: ['0.3']
  traces: false
- name: bprsm, alpha=0, tau=0.4
  set: {A: I, B: I, b: 0, p: 1, q: 0}
  methods:
  - method: bprsm
    params: {alpha: 0, beta: 1, gamma: 0.9, tau: 0.4}
  grid:
    param.alpha: ['0']
    param.tau: ['0.4']
  traces: false
- name: bprsm, alpha=0, tau=0.5
  set: {A: I, B: I, b: 0, p: 10, q: 0}
  methods:
  - method: bprsm
    params: {alpha: 0, beta: 1, gamma: 0.9, tau: 0.5}
  grid:
    param.alpha: ['0']
    param.tau: ['0.5']
  traces: false
- name: bprsm, alpha=0, tau=0.6
  set: {A: I, B: I, b: 0, p: 10, q: 0}
  methods:
  - method: bprsm
    params: {alpha: 0, beta: 1, gamma: 0.9, tau: 0.6}
  grid:
    param.alpha: ['0']
    param.tau: ['0.6']
  traces: false
- name: bprsm, alpha=0, tau=0.7
  set: {A: I, B: I, b: 0, p: 100, q: 0}
  methods:
  - method: bprsm
    params: {alpha: 0, beta: 1, gamma: 0.9, tau: 0.7}
  grid:
    param.alpha: ['0']
    param.tau: ['0.7']
  traces: false
- name: bprsm, alpha=0, tau=0.8
  set: {A: 0 0; 0 0; 0 0, B: 2 2 1; 2 1 2; -1 1 2, b: 0 0 0, exact: 'false', p: 1000000, q: 1.876, x0: -1
      -2, y0: 2 -3 -1}
  methods:
  - method: bprsm
    params: {alpha: 0, beta: 1, gamma: 0.9, tau: 0.8}
  stop: {max_iterations: 2000}
  grid:
    param.alpha: ['0']
    param.tau: ['0.8']
  traces: false
- name: bprsm, alpha=0, tau=0.9
  set: {A: -0.1656 -0.3312; -0.1656 -0.1656, B: 0 -6.324; -12.65 6.324, b: 0 0, exact: 'true', p: 372132,
    q: 1.466E-6, x0: -3 0, y0: 0 0}
  methods:
  - method: bprsm
    params: {alpha: 0, beta: 1, gamma: 0.9, tau: 0.9}
  stop: {max_iterations: 2000}
  grid:
    param.alpha: ['0']
    param.tau: ['0.9']
  traces: false
- name: bprsm, alpha=0, tau=1
  set: {A: I, B: 3.473, b: 0, exact: 'false', p: 3.448E-6, q: 1.53, x0: 1, y0: 1}
  methods:
  - method: bprsm
    params: {alpha: 0, beta: 1, gamma: 0.9, tau: 1}
  stop: {max_iterations: 2000}
  grid:
    param.alpha: ['0']
    param.tau: ['1']
  traces: false
- name: bprsm, alpha=0, tau=1.1
  set: {A: -0.1656 -0.3312; -0.1656 -0.1656, B: 0 -6.324; -12.65 6.324, b: 0 0, exact: 'true', p: 372132,
    q: 1.466E-6, x0: -3 0, y0: 0 0}
  methods:
  - method: bprsm
    params: {alpha: 0, beta: 1, gamma: 0.9, tau: 1.1}
  stop: {max_iterations: 2000}
  grid:
    param.alpha: ['0']
    param.tau: ['1.1']
  traces: false
- name: bprsm, alpha=0.2, tau=0.3
  set: {A: I, B: I, b: 0, p: 1, q: 0}
  methods:
  - method: bprsm
    params: {alpha: 0.2, beta: 1, gamma: 0.9, tau: 0.3}
  grid:
    param.alpha: ['0.2']
    param.tau: ['0.3']
  traces: false
- name: bprsm, alpha=0.2, tau=0.4
  set: {A: I, B: I, b: 0, p: 1, q: 0}
  methods:
  - method: bprsm
    params: {alpha: 0.2, beta: 1, gamma: 0.9, tau: 0.4}
  grid:
    param.alpha: ['0.2']
    param.tau: ['0.4']
  traces: false
- name: bprsm, alpha=0.2, tau=0.5
  set: {A: I, B: I, b: 0, p: 10, q: 0}
  methods:
  - method: bprsm
    params: {alpha: 0.2, beta: 1, gamma: 0.9, tau: 0.5}
  grid:
    param.alpha: ['0.2']
    param.tau: ['0.5']
  traces: false
- name: bprsm, alpha=0.2, tau=0.6
  set: {A: I, B: I, b: 0, p: 10, q: 0}
  methods:
  - method: bprsm
    params: {alpha: 0.2, beta: 1, gamma: 0.9, tau: 0.6}
  grid:
    param.alpha: ['0.2']
    param.tau: ['0.6']
  traces: false
- name: bprsm, alpha=0.2, tau=0.7
  set: {A: I, B: I, b: 0, p: 10, q: 0}
  methods:
  - method: bprsm
    params: {alpha: 0.2, beta: 1, gamma: 0.9, tau: 0.7}
  grid:
    param.alpha: ['0.2']
    param.tau: ['0.7']
  traces: false
- name: bprsm, alpha=0.2, tau=0.8
  set: {A: 0 0; 0 0; 0 0, B: 2 2 1; 2 1 2; -1 1 2, b: 0 0 0, exact: 'false', p: 1000000, q: 1.876, x0: -1
      -2, y0: 2 -3 -1}
  methods:
  - method: bprsm
    params: {alpha: 0.2, beta: 1, gamma: 0.9, tau: 0.8}
  stop: {max_iterations: 2000}
  grid:
    param.alpha: ['0.2']
    param.tau: ['0.8']
  traces: false
- name: bprsm, alpha=0.2, tau=0.9
  set: {A: 0 0; 0 0; 0 0, B: 2 2 1; 2 1 2; -1 1 2, b: 0 0 0, exact: 'false', p: 1000000, q: 1.876, x0: -1
      -2, y0: 2 -3 -1}
  methods:
  - method: bprsm
    params: {alpha: 0.2, beta: 1, gamma: 0.9, tau: 0.9}
  stop: {max_iterations: 2000}
  grid:
    param.alpha: ['0.2']
    param.tau: ['0.9']
  traces: false
- name: bprsm, alpha=0.2, tau=1
  set: {A: 0 -0.246, B: I, b: 2, exact: 'false', p: 0.002822, q: 0.04736, x0: 1 2, y0: 2}
  methods:
  - method: bprsm
    params: {alpha: 0.2, beta: 1, gamma: 0.9, tau: 1}
  stop: {max_iterations: 2000}
  grid:
    param.alpha: ['0.2']
    param.tau: ['1']
  traces: false
- name: bprsm, alpha=0.2, tau=1.1
  set: {A: -0.1656 -0.3312; -0.1656 -0.1656, B: 0 -6.324; -12.65 6.324, b: 0 0, exact: 'true', p: 372132,
    q: 1.466E-6, x0: -3 0, y0: 0 0}
  methods:
  - method: bprsm
    params: {alpha: 0.2, beta: 1, gamma: 0.9, tau: 1.1}
  stop: {max_iterations: 2000}
  grid:
    param.alpha: ['0.2']
    param.tau: ['1.1']
  traces: false
- name: bprsm, alpha=0.4, tau=0.3
  set: {A: I, B: I, b: 0, p: 1, q: 0}
  methods:
  - method: bprsm
    params: {alpha: 0.4, beta: 1, gamma: 0.9, tau: 0.3}
  grid:
    param.alpha: ['0.4']
    param.tau: ['0.3']
  traces: false
- name: bprsm, alpha=0.4, tau=0.4
  set: {A: I, B: I, b: 0, p: 1, q: 0}
  methods:
  - method: bprsm
    params: {alpha: 0.4, beta: 1, gamma: 0.9, tau: 0.4}
  grid:
    param.alpha: ['0.4']
    param.tau: ['0.4']
  traces: false
- name: bprsm, alpha=0.4, tau=0.5
  set: {A: I, B: I, b: 0, p: 10, q: 0}
  methods:
  - method: bprsm
    params: {alpha: 0.4, beta: 1, gamma: 0.9, tau: 0.5}
  grid:
    param.alpha: ['0.4']
    param.tau: ['0.5']
  traces: false
- name: bprsm, alpha=0.4, tau=0.6
  set: {A: I, B: I, b: 0, p: 10, q: 0}
  methods:
  - method: bprsm
    params: {alpha: 0.4, beta: 1, gamma: 0.9, tau: 0.6}
  grid:
    param.alpha: ['0.4']
    param.tau: ['0.6']
  traces: false
- name: bprsm, alpha=0.4, tau=0.7
  set: {A: I, B: I, b: 0, p: 10, q: 0}
  methods:
  - method: bprsm
    params: {alpha: 0.4, beta: 1, gamma: 0.9, tau: 0.7}
  grid:
    param.alpha: ['0.4']
    param.tau: ['0.7']
  traces: false
- name: bprsm, alpha=0.4, tau=0.8
  set: {A: I, B: I, b: 0, p: 100, q: 0}
  methods:
  - method: bprsm
    params: {alpha: 0.4, beta: 1, gamma: 0.9, tau: 0.8}
  grid:
    param.alpha: ['0.4']
    param.tau: ['0.8']
  traces: false
- name: bprsm, alpha=0.4, tau=0.9
  set: {A: 0 0; 0 0; 0 0, B: 2 2 1; 2 1 2; -1 1 2, b: 0 0 0, exact: 'false', p: 1000000, q: 1.876, x0: -1
      -2, y0: 2 -3 -1}
  methods:
  - method: bprsm
    params: {alpha: 0.4, beta: 1, gamma: 0.9, tau: 0.9}
  stop: {max_iterations: 2000}
  grid:
    param.alpha: ['0.4']
    param.tau: ['0.9']
  traces: false
- name: bprsm, alpha=0.4, tau=1
  set: {A: 0 -2.511 2.511; 2.511 2.511 -5.022; 0 5.022 2.511, B: -1.564 3.128 0; 1.564 0 1.564; 1.564
      1.564 1.564, b: 0 0 0, exact: 'true', p: 1040, q: 172.9, x0: -1 -2 1, y0: 1 -1 1}
  methods:
  - method: bprsm
    params: {alpha: 0.4, beta: 1, gamma: 0.9, tau: 1}
  stop: {max_iterations: 2000}
  grid:
    param.alpha: ['0.4']
    param.tau: ['1']
  traces: false
- name: bprsm, alpha=0.4, tau=1.1
  set: {A: -0.1638 -0.3276; -0.1638 -0.1638, B: 0 -1.265; -2.53 1.265, b: 0 0, exact: 'true', p: 56639,
    q: 6.734E-6, x0: -3 0, y0: 0 0}
  methods:
  - method: bprsm
    params: {alpha: 0.4, beta: 1, gamma: 0.9, tau: 1.1}
  stop: {max_iterations: 2000}
  grid:
    param.alpha: ['0.4']
    param.tau: ['1.1']
  traces: false
- name: bprsm, alpha=0.6, tau=0.3
  set: {A: I, B: I, b: 0, p: 1, q: 0}
  methods:
  - method: bprsm
    params: {alpha: 0.6, beta: 1, gamma: 0.9, tau: 0.3}
  grid:
    param.alpha: ['0.6']
    param.tau: ['0.3']
  traces: false
- name: bprsm, alpha=0.6, tau=0.4
  set: {A: I, B: I, b: 0, p: 1, q: 0}
  methods:
  - method: bprsm
    params: {alpha: 0.6, beta: 1, gamma: 0.9, tau: 0.4}
  grid:
    param.alpha: ['0.6']
    param.tau: ['0.4']
  traces: false
- name: bprsm, alpha=0.6, tau=0.5
  set: {A: I, B: I, b: 0, p: 10, q: 0}
  methods:
  - method: bprsm
    params: {alpha: 0.6, beta: 1, gamma: 0.9, tau: 0.5}
  grid:
    param.alpha: ['0.6']
    param.tau: ['0.5']
  traces: false
- name: bprsm, alpha=0.6, tau=0.6
  set: {A: I, B: I, b: 0, p: 10, q: 0}
  methods:
  - method: bprsm
    params: {alpha: 0.6, beta: 1, gamma: 0.9, tau: 0.6}
  grid:
    param.alpha: ['0.6']
    param.tau: ['0.6']
  traces: false
- name: bprsm, alpha=0.6, tau=0.7
  set: {A: I, B: I, b: 0, p: 10, q: 0}
  methods:
  - method: bprsm
    params: {alpha: 0.6, beta: 1, gamma: 0.9, tau: 0.7}
  grid:
    param.alpha: ['0.6']
    param.tau: ['0.7']
  traces: false
- name: bprsm, alpha=0.6, tau=0.8
  set: {A: I, B: I, b: 0, p: 10, q: 0}
  methods:
  - method: bprsm
    params: {alpha: 0.6, beta: 1, gamma: 0.9, tau: 0.8}
  grid:
    param.alpha: ['0.6']
    param.tau: ['0.8']
  traces: false
- name: bprsm, alpha=0.6, tau=0.9
  set: {A: 0 -48.9; -48.9 24.45; 24.45 -48.9, B: 1.553 1.553 0.7763; 1.553 0.7763 1.553; -0.7763 0.7763
      1.553, b: 0 0 0, exact: 'false', p: 97277, q: 4.574E-4, x0: -1 -2, y0: 2 -3 -1}
  methods:
  - method: bprsm
    params: {alpha: 0.6, beta: 1, gamma: 0.9, tau: 0.9}
  stop: {max_iterations: 2000}
  grid:
    param.alpha: ['0.6']
    param.tau: ['0.9']
  traces: false
- name: bprsm, alpha=0.6, tau=1
  set: {A: 0 0; 0 0; 0 0, B: 2 2 1; 2 1 2; -1 1 2, b: 0 0 0, exact: 'false', p: 1000000, q: 1.876, x0: -1
      -2, y0: 2 -3 -1}
  methods:
  - method: bprsm
    params: {alpha: 0.6, beta: 1, gamma: 0.9, tau: 1}
  stop: {max_iterations: 2000}
  grid:
    param.alpha: ['0.6']
    param.tau: ['1']
  traces: false
- name: bprsm, alpha=0.6, tau=1.1
  set: {A: -0.1638 -0.3276; -0.1638 -0.1638, B: 0 -1.265; -2.53 1.265, b: 0 0, exact: 'true', p: 56639,
    q: 6.734E-6, x0: -3 0, y0: 0 0}
  methods:
  - method: bprsm
    params: {alpha: 0.6, beta: 1, gamma: 0.9, tau: 1.1}
  stop: {max_iterations: 2000}
  grid:
    param.alpha: ['0.6']
    param.tau: ['1.1']
  traces: false
- name: bprsm, alpha=0.8, tau=0.3
  set: {A: I, B: I, b: 0, p: 1, q: 0}
  methods:
  - method: bprsm
    params: {alpha: 0.8, beta: 1, gamma: 0.9, tau: 0.3}
  grid:
    param.alpha: ['0.8']
    param.tau: ['0.3']
  traces: false
- name: bprsm, alpha=0.8, tau=0.4
  set: {A: I, B: I, b: 0, p: 1, q: 0}
  methods:
  - method: bprsm
    params: {alpha: 0.8, beta: 1, gamma: 0.9, tau: 0.4}
  grid:
    param.alpha: ['0.8']
    param.tau: ['0.4']
  traces: false
- name: bprsm, alpha=0.8, tau=0.5
  set: {A: I, B: I, b: 0, p: 10, q: 0}
  methods:
  - method: bprsm
    params: {alpha: 0.8, beta: 1, gamma: 0.9, tau: 0.5}
  grid:
    param.alpha: ['0.8']
    param.tau: ['0.5']
  traces: false
- name: bprsm, alpha=0.8, tau=0.6
  set: {A: I, B: I, b: 0, p: 10, q: 0}
  methods:
  - method: bprsm
    params: {alpha: 0.8, beta: 1, gamma: 0.9, tau: 0.6}
  grid:
    param.alpha: ['0.8']
    param.tau: ['0.6']
  traces: false
- name: bprsm, alpha=0.8, tau=0.7
  set: {A: I, B: I, b: 0, p: 10, q: 0}
  methods:
  - method: bprsm
    params: {alpha: 0.8, beta: 1, gamma: 0.9, tau: 0.7}
  grid:
    param.alpha: ['0.8']
    param.tau: ['0.7']
  traces: false
- name: bprsm, alpha=0.8, tau=0.8
  set: {A: I, B: I, b: 0, p: 10, q: 0}
  methods:
  - method: bprsm
    params: {alpha: 0.8, beta: 1, gamma: 0.9, tau: 0.8}
  grid:
    param.alpha: ['0.8']
    param.tau: ['0.8']
  traces: false
- name: bprsm, alpha=0.8, tau=0.9
  set: {A: I, B: I, b: 0, p: 100, q: 0}
  methods:
  - method: bprsm
    params: {alpha: 0.8, beta: 1, gamma: 0.9, tau: 0.9}
  grid:
    param.alpha: ['0.8']
    param.tau: ['0.9']
  traces: false
- name: bprsm, alpha=0.8, tau=1
  set: {A: 0 0; 0 0; 0 0, B: 2 2 1; 2 1 2; -1 1 2, b: 0 0 0, exact: 'false', p: 1000000, q: 1.876, x0: -1
      -2, y0: 2 -3 -1}
  methods:
  - method: bprsm
    params: {alpha: 0.8, beta: 1, gamma: 0.9, tau: 1}
  stop: {max_iterations: 2000}
  grid:
    param.alpha: ['0.8']
    param.tau: ['1']
  traces: false
- name: bprsm, alpha=0.8, tau=1.1
  set: {A: -0.2115 -0.423; -0.2115 -0.2115, B: 0 -10.84; -21.68 10.84, b: 0 0, exact: 'true', p: 451970,
    q: 7.907E-5, x0: -3 0, y0: 0 0}
  methods:
  - method: bprsm
    params: {alpha: 0.8, beta: 1, gamma: 0.9, tau: 1.1}
  stop: {max_iterations: 2000}
  grid:
    param.alpha: ['0.8']
    param.tau: ['1.1']
  traces: false
figures:
- {kind: counterexamples, x: alpha, y: tau}
