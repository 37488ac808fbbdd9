format: 1
title: The example problem files
plugins: [../lad.yaml, ../basis-pursuit.yaml, ../covariance-selection.yaml, ../matrix-completion.yaml, ../sparse-logistic.yaml, ../stable-pcp.yaml]
stop: {max_iterations: 300}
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
  - {name: lad, problem: lad, data: {A: ../data/tall.csv#features, b: ../data/tall.csv#labels}}
  - {name: basis-pursuit, problem: basis-pursuit, data: {A: ../data/wide.csv#features, b: ../data/wide.csv#labels}}
  - {name: covariance-selection, problem: covariance-selection, data: {S: ../data/covariance.csv}}
  - {name: matrix-completion, problem: matrix-completion, data: {C: ../data/gaps.csv}}
  - {name: sparse-logistic, problem: sparse-logistic, data: {A: ../data/classes.csv#features, labels: ../data/classes.csv#labels}}
  - {name: stable-pcp, problem: stable-pcp, data: {C: ../data/spiked.csv}}
