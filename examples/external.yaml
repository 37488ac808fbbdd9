format: 1
title: A Java plug-in, a Python script and an Octave script against BPRSM
plugins: [RelaxedAdmm.java]
problem: lasso
set: {m: 60, n: 200, nonzeros: 10}
stop: {iterations: 150}
seeds: 3
methods:
  - bprsm
  - relaxed-admm
  - {label: FISTA in Python, command: [python3, fista.py], params: {step: 1}, time_limit: 60}
  - {label: ISTA in Octave, command: [octave-cli, --no-init-file, ista.m], time_limit: 60}
