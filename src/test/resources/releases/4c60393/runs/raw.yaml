format: 1
title: Raw data
stop: {max_iterations: 600}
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
  - gbs-admm
  - jacobi-admm
  - coordinate-descent
  - pdcae
  - {label: admm accelerated, method: admm, params: {anderson: 5}}
cases:
  - {name: lasso raw, problem: lasso, data: {A: ../../../faults/tables/raw.csv#features, b: ../../../faults/tables/raw.csv#labels}}
  - {name: l1-l2 raw, problem: l1-l2, data: {A: ../../../faults/tables/raw.csv#features, b: ../../../faults/tables/raw.csv#labels}}
  - {name: lasso lowrank, problem: lasso, data: {A: ../../../faults/tables/lowrank.csv#features, b: ../../../faults/tables/lowrank.csv#labels}}
  - {name: l1-l2 lowrank, problem: l1-l2, data: {A: ../../../faults/tables/lowrank.csv#features, b: ../../../faults/tables/lowrank.csv#labels}}
  - {name: lasso onehot, problem: lasso, data: {A: ../../../faults/tables/onehot.csv#features, b: ../../../faults/tables/onehot.csv#labels}}
  - {name: l1-l2 onehot, problem: l1-l2, data: {A: ../../../faults/tables/onehot.csv#features, b: ../../../faults/tables/onehot.csv#labels}}
  - {name: lasso onecol, problem: lasso, data: {A: ../../../faults/tables/onecol.csv#features, b: ../../../faults/tables/onecol.csv#labels}}
  - {name: l1-l2 onecol, problem: l1-l2, data: {A: ../../../faults/tables/onecol.csv#features, b: ../../../faults/tables/onecol.csv#labels}}
  - {name: lasso offset, problem: lasso, data: {A: ../../../faults/scale/offset.csv#features, b: ../../../faults/scale/offset.csv#labels}}
  - {name: l1-l2 offset, problem: l1-l2, data: {A: ../../../faults/scale/offset.csv#features, b: ../../../faults/scale/offset.csv#labels}}
  - {name: lasso houses, problem: lasso, data: {A: ../../../faults/scale/houses.csv#features, b: ../../../faults/scale/houses.csv#labels}}
  - {name: l1-l2 houses, problem: l1-l2, data: {A: ../../../faults/scale/houses.csv#features, b: ../../../faults/scale/houses.csv#labels}}
  - {name: lasso timestamps, problem: lasso, data: {A: ../../../faults/scale/timestamps.csv#features, b: ../../../faults/scale/timestamps.csv#labels}}
  - {name: l1-l2 timestamps, problem: l1-l2, data: {A: ../../../faults/scale/timestamps.csv#features, b: ../../../faults/scale/timestamps.csv#labels}}
  - {name: lasso tiny, problem: lasso, data: {A: ../../../faults/scale/tiny.csv#features, b: ../../../faults/scale/tiny.csv#labels}}
  - {name: l1-l2 tiny, problem: l1-l2, data: {A: ../../../faults/scale/tiny.csv#features, b: ../../../faults/scale/tiny.csv#labels}}
  - {name: lasso heavy-weight, problem: lasso, data: {A: ../../../faults/scale/heavy-weight.csv#features, b: ../../../faults/scale/heavy-weight.csv#labels}}
  - {name: l1-l2 heavy-weight, problem: l1-l2, data: {A: ../../../faults/scale/heavy-weight.csv#features, b: ../../../faults/scale/heavy-weight.csv#labels}}
  - {name: fill value, problem: rpca, data: {C: ../../../faults/scale/fill-value.csv}}
  - {name: rows, problem: linear-equations, data: {A: ../../../faults/scale/rows-A.csv, B: ../../../faults/scale/rows-B.csv, b: ../../../faults/scale/rows-rhs.csv}}
