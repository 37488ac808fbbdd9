format: 1
name: groups
inputs: [A, b, groups]
data: {groups: [1, 1, 2, 3]}
minimize: least_squares(A, x, b) + 3 * group_norm(z, groups)
subject_to: x - z = 0
