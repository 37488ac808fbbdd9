format: 1
title: The stopping rules
stop: {max_iterations: 1000}
traces: false
figures: []
methods:
  - admm
  - bprsm
  - hybrid-badmm
  - {label: accelerated, method: admm, params: {anderson: 5}}
cases:
  - {name: lasso obj_err, problem: lasso, set: {m: 30, n: 60}, stop: {rule: obj_err, tol: 1e-3}}
  - {name: lasso equ_err, problem: lasso, set: {m: 30, n: 60}, stop: {rule: equ_err, tol: 1e-3}}
  - {name: lasso opt_err, problem: lasso, set: {m: 30, n: 60}, stop: {rule: opt_err, tol: 1e-3}}
  - {name: lasso relative_change, problem: lasso, set: {m: 30, n: 60}, stop: {rule: relative_change, tol: 1e-3}}
  - {name: lasso mixed_change, problem: lasso, set: {m: 30, n: 60}, stop: {rule: mixed_change, tol: 1e-3}}
  - {name: lasso residuals, problem: lasso, set: {m: 30, n: 60}, stop: {rule: residuals, tol: 1e-3}}
  - {name: lasso residuals_printed, problem: lasso, set: {m: 30, n: 60}, stop: {rule: residuals_printed, tol: 1e-3}}
  - {name: lasso squared_residuals, problem: lasso, set: {m: 30, n: 60}, stop: {rule: squared_residuals, tol: 1e-3}}
  - {name: l1-l2 obj_err, problem: l1-l2, set: {m: 20, n: 64}, stop: {rule: obj_err, tol: 1e-3}}
  - {name: l1-l2 equ_err, problem: l1-l2, set: {m: 20, n: 64}, stop: {rule: equ_err, tol: 1e-3}}
  - {name: l1-l2 opt_err, problem: l1-l2, set: {m: 20, n: 64}, stop: {rule: opt_err, tol: 1e-3}}
  - {name: l1-l2 relative_change, problem: l1-l2, set: {m: 20, n: 64}, stop: {rule: relative_change, tol: 1e-3}}
  - {name: l1-l2 mixed_change, problem: l1-l2, set: {m: 20, n: 64}, stop: {rule: mixed_change, tol: 1e-3}}
  - {name: l1-l2 residuals, problem: l1-l2, set: {m: 20, n: 64}, stop: {rule: residuals, tol: 1e-3}}
  - {name: l1-l2 residuals_printed, problem: l1-l2, set: {m: 20, n: 64}, stop: {rule: residuals_printed, tol: 1e-3}}
  - {name: l1-l2 squared_residuals, problem: l1-l2, set: {m: 20, n: 64}, stop: {rule: squared_residuals, tol: 1e-3}}
  - {name: rpca obj_err, problem: rpca, set: {height: 6, width: 5, lights: 8}, stop: {rule: obj_err, tol: 1e-3}}
  - {name: rpca equ_err, problem: rpca, set: {height: 6, width: 5, lights: 8}, stop: {rule: equ_err, tol: 1e-3}}
  - {name: rpca opt_err, problem: rpca, set: {height: 6, width: 5, lights: 8}, stop: {rule: opt_err, tol: 1e-3}}
  - {name: rpca relative_change, problem: rpca, set: {height: 6, width: 5, lights: 8}, stop: {rule: relative_change, tol: 1e-3}}
  - {name: rpca mixed_change, problem: rpca, set: {height: 6, width: 5, lights: 8}, stop: {rule: mixed_change, tol: 1e-3}}
  - {name: rpca residuals, problem: rpca, set: {height: 6, width: 5, lights: 8}, stop: {rule: residuals, tol: 1e-3}}
  - {name: rpca residuals_printed, problem: rpca, set: {height: 6, width: 5, lights: 8}, stop: {rule: residuals_printed, tol: 1e-3}}
  - {name: rpca squared_residuals, problem: rpca, set: {height: 6, width: 5, lights: 8}, stop: {rule: squared_residuals, tol: 1e-3}}
  - {name: linear-equations obj_err, problem: linear-equations, set: {p: 20}, stop: {rule: obj_err, tol: 1e-3}}
  - {name: linear-equations equ_err, problem: linear-equations, set: {p: 20}, stop: {rule: equ_err, tol: 1e-3}}
  - {name: linear-equations opt_err, problem: linear-equations, set: {p: 20}, stop: {rule: opt_err, tol: 1e-3}}
  - {name: linear-equations relative_change, problem: linear-equations, set: {p: 20}, stop: {rule: relative_change, tol: 1e-3}}
  - {name: linear-equations mixed_change, problem: linear-equations, set: {p: 20}, stop: {rule: mixed_change, tol: 1e-3}}
  - {name: linear-equations residuals, problem: linear-equations, set: {p: 20}, stop: {rule: residuals, tol: 1e-3}}
  - {name: linear-equations residuals_printed, problem: linear-equations, set: {p: 20}, stop: {rule: residuals_printed, tol: 1e-3}}
  - {name: linear-equations squared_residuals, problem: linear-equations, set: {p: 20}, stop: {rule: squared_residuals, tol: 1e-3}}
