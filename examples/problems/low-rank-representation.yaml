# Low-rank representation: each column of C as a mix of the others, apart from a few corrupted columns.
#   splitbench solve low-rank-representation --plugin low-rank-representation.yaml --method admm --data C=data/subspaces.csv --out out
format: 1
name: low-rank-representation
inputs: [C]
settings: {lambda: 0.3}
minimize: nuclear_norm(J) + lambda * l21(E)
# The copy J of X keeps the nuclear norm away from the product, so every step is exact.
subject_to: [C * X + E = C, X = J]
blocks: [[J, E], X]
solution: J
