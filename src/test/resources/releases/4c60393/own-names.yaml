# Its variables, inputs and settings have names that a later release may give to terms, keys or metrics.
format: 1
name: own-names
inputs: [truth, lp, psd]
settings: {mcp: 0.5, scad: 2, trace: 1}
data: {truth: [3, -2, 0.25], lp: [[1, 0, 0], [0, 1, 0], [0, 0, 1]], psd: [0, 0, 0]}
minimize: trace * distance(hinge, truth) + mcp * scad * l1(simplex)
subject_to: lp * hinge - simplex = psd
solution: simplex
