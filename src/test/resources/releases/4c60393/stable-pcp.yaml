# Stable principal component pursuit: C as a low-rank part, a sparse part and small noise.
#   splitbench solve stable-pcp --plugin stable-pcp.yaml --method gbs-admm --data C=data/spiked.csv --out out
format: 1
name: stable-pcp
inputs: [C]
settings: {rho: 0.3, mu: 10}
minimize: nuclear_norm(L) + rho * l1(S) + mu * squared_norm(N)
# Three blocks. admm has no theorem for them, but gbs-admm and jacobi-admm do.
subject_to: L + S + N = C
solution: L
