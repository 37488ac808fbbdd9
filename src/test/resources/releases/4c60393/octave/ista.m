function method = ista()
% Iterative soft thresholding, from the lasso's own data.
  method.source = 'Daubechies, Defrise and De Mol (2004): iterative soft thresholding';
  method.params = struct('step', 1);
  method.RANGES = struct('step', '0.5:1.99');
  method.solve = @solve;
end

function solve(problem, params, yield)
  A = problem.data.A;
  b = problem.data.b;
  t = params.step / problem.y.norm^2;
  z = zeros(size(A, 2), 1);
  while true
    v = z - t * (A' * (A * z - b));
    z = sign(v) .* max(abs(v) - t * problem.settings.sigma, 0);
    yield(z);
  end
end
