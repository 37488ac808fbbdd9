# Basis pursuit denoising: the least l1 norm among all x that meet a wide system to within epsilon.
#   splitbench solve basis-pursuit-denoising --plugin basis-pursuit-denoising.yaml --method admm --data A=data/wide.csv#features --data b=data/wide.csv#labels --out out
format: 1
name: basis-pursuit-denoising
inputs: [A, b]
settings: {epsilon: 0.5}
minimize: l1(z) + l2_ball(r, epsilon)
# With the copy z, every step is exact. basis-pursuit.yaml has none, and is linearised.
subject_to: [x = z, A * x + r = b]
solution: z
