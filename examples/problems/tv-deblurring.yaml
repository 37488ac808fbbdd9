# Deblurring with isotropic total variation: the sharp image u behind y, which the kernel k has blurred.
#   splitbench solve tv-deblurring --plugin tv-deblurring.yaml --method admm --data k=data/kernel.csv --data y=data/blurred.csv --out out
format: 1
name: tv-deblurring
inputs: [k, y]
settings: {lambda: 0.5}
# The blur and the gradient are both periodic, so the step on u is exact, by FFT. y may be a PNG too.
minimize: distance(convolve(k, u), y) + lambda * isotropic(g)
subject_to: gradient(u) = g
picture: u
