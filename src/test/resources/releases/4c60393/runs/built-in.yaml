format: 1
title: Every method on every built-in problem
stop: {max_iterations: 400}
traces: false
figures: []
methods:
  - sb-admm
  - two-factor-admm
  - 2p-admm
  - bprsm
  - hybrid-badmm
  - admm
  - fista
  - pdhg
  - fast-admm
  - balanced-admm
  - spectral-admm
  - gbs-admm
  - jacobi-admm
  - coordinate-descent
  - over-relaxed-admm
  - cadmm
  - idsadmm
  - ipgadmm
  - gladmm
  - badmm-dc
  - symmetric-admm
  - bregman-admm
  - dpga
  - pdcae
  - salm-psils
  - salm-psilsf
  - lspadmm
  - tliadmm
  - ladmm
  - pl-admm
  - ipadmm
  - tiadmm
cases:
  - {name: lasso, problem: lasso, set: {m: 30, n: 60}}
  - {name: fused-lasso, problem: fused-lasso, set: {samples: 200}}
  - {name: rpca, problem: rpca, set: {height: 6, width: 5, lights: 8}}
  - {name: tv-deblur, problem: tv-deblur, set: {size: 16}}
  - {name: l1-l2, problem: l1-l2, set: {m: 20, n: 64}}
  - {name: linear-equations, problem: linear-equations, set: {p: 20}}
  - {name: quartic-regression, problem: quartic-regression, set: {m: 24}}
  - {name: coupled-regression, problem: coupled-regression, set: {m: 24}}
  - {name: small-convex, problem: small-convex, set: {A: '1 2; 3 4', b: '1 2', l1_y: 0.5, exact: true}}
  - {name: tall lasso, problem: lasso, set: {m: 60, n: 20}}
  - {name: rpca dc, problem: rpca, set: {height: 6, width: 5, lights: 8, model: l1-minus-l2}}
  - {name: rpca unbounded, problem: rpca, set: {height: 6, width: 5, lights: 8, model: l1-minus-squared}}
  - {name: open borders, problem: tv-deblur, set: {size: 18, borders: open}}
  - {name: three blocks, problem: small-convex, set: {A: '1; 1; 1', B: '1; 1; 2', C: '1; 2; 2', b: '0 0 0', p: 0, q: 0, r: 0, exact: true}}
