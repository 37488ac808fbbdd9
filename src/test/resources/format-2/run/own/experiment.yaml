format: 1
title: A problem file
plugins: [lad.yaml]
problem: lad
data: {A: tall.csv#features, b: tall.csv#labels}
methods: [admm, bprsm]
figures: []
